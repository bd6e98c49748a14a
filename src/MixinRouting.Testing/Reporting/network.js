
// Draws a network, as MapData wrote it. report.js uses extent, decodeSet, positionOf and painterFor.
const sites = decode(maps.dataset.sites, 2);
const edges = decode(maps.dataset.edges, 2);
const extent = [0, 1].map(axis => sites.reduce((most, value, index) => index % 2 === axis ? Math.max(most, value) : most, 0));
const decodeSet = decode;
const positionOf = site => [sites[2 * site], sites[2 * site + 1]];

// A canvas path of a million edges takes seconds, so the network is drawn pixel by pixel, and once for all pictures.
function drawNetwork(size, xs, ys) {
  const image = new ImageData(size, size);
  const pixels = image.data.fill(255);
  // Each edge darkens its pixels a little, and less where there are more edges than pixels.
  const shade = edges.length > size * size ? 8 : 26;
  for (let edge = 0; edge < edges.length; edge += 2) {
    const x = xs[edges[edge]];
    const y = ys[edges[edge]];
    const dx = xs[edges[edge + 1]] - x;
    const dy = ys[edges[edge + 1]] - y;
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)));
    const [first, last] = clip(x, dx, size, ...clip(y, dy, size, 0, 1));
    for (let step = Math.ceil(first * steps); step < last * steps; step++) {
      const row = Math.floor(y + dy * step / steps);
      const column = Math.min(size - 1, Math.floor(x + dx * step / steps));
      const at = 4 * (row * size + column);
      const grey = Math.max(200, pixels[at] - shade);
      pixels[at] = grey;
      pixels[at + 1] = grey;
      pixels[at + 2] = grey;
    }
  }
  return image;
}

// Narrows a range of shares of a line to where one of its coordinates is in the picture.
function clip(start, change, size, first, last) {
  if (change === 0) {
    return start >= 0 && start < size ? [first, last] : [1, 0];
  }
  const enters = -start / change;
  const leaves = (size - start) / change;
  return [Math.max(first, Math.min(enters, leaves)), Math.min(last, Math.max(enters, leaves))];
}

function drawSettled(image, settled, color, dot, xs, ys) {
  const size = image.width;
  const rgb = rgbOf(color);
  for (const site of settled) {
    const left = Math.round(xs[site] - dot / 2);
    const top = Math.round(ys[site] - dot / 2);
    for (let y = Math.max(0, top); y < Math.min(size, top + dot); y++) {
      for (let x = Math.max(0, left); x < Math.min(size, left + dot); x++) {
        const at = 4 * (y * size + x);
        image.data[at] = rgb[0];
        image.data[at + 1] = rgb[1];
        image.data[at + 2] = rgb[2];
      }
    }
  }
}

// Returns a function that gives the image of one picture, without its route.
function painterFor(size, view) {
  const scale = size / view.width;
  const xs = new Float32Array(sites.length / 2);
  const ys = new Float32Array(sites.length / 2);
  for (let site = 0; site < xs.length; site++) {
    xs[site] = size / 2 + (sites[2 * site] - view.x) * scale;
    ys[site] = size / 2 + (sites[2 * site + 1] - view.y) * scale;
  }
  const network = drawNetwork(size, xs, ys);
  const spacing = scale * Math.sqrt(extent[0] * extent[1] / xs.length);
  return ({ forward, backward }) => {
    // A few settled nodes get dots large enough to be seen beside the route.
    const least = forward.length + backward.length < Math.min(1000, xs.length / 100) ? 4 * devicePixelRatio : 1;
    const dot = Math.round(Math.max(least, Math.min(spacing, 6 * devicePixelRatio)));
    const image = new ImageData(network.data.slice(), size);
    drawSettled(image, forward, colorOf("forward"), dot, xs, ys);
    drawSettled(image, backward, colorOf("backward"), dot, xs, ys);
    return image;
  };
}
