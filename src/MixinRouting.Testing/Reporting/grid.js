
// Draws a grid, as GridData wrote it. report.js uses extent, decodeSet, positionOf and painterFor.
const extent = [Number(maps.dataset.width), Number(maps.dataset.height)];
const positionOf = cell => [cell % extent[0] + 0.5, Math.floor(cell / extent[0]) + 0.5];
const walls = decodeSet(maps.dataset.walls);

// Gives a byte for each cell, which is 1 if the cell is in the set, and the number of such cells.
function decodeSet(text) {
  const bounds = decode(text);
  const has = new Uint8Array(extent[0] * extent[1]);
  let count = 0;
  for (let run = 0; run < bounds.length; run += 2) {
    has.fill(1, bounds[run], bounds[run + 1]);
    count += bounds[run + 1] - bounds[run];
  }
  return { has, count };
}

// For each column or row of pixels, gives its first cell and the one after its last. Outside the grid the two are equal.
function rangesOf(size, centre, width, cellCount) {
  const inGrid = cell => Math.min(cellCount, Math.max(0, cell));
  const cellAt = pixel => Math.floor(centre + (pixel / size - 0.5) * width);
  return Array.from({ length: size }, (_, pixel) =>
    [inGrid(cellAt(pixel)), inGrid(Math.max(cellAt(pixel) + 1, cellAt(pixel + 1)))]);
}

// For each pixel, gives the share of its cells that are in a set. A pixel outside the grid gets NaN.
function sharesOf({ has }, columns, rows) {
  const shares = new Float32Array(columns.length * rows.length);
  let pixel = 0;
  for (const [top, bottom] of rows) {
    for (const [left, right] of columns) {
      let count = 0;
      for (let y = top; y < bottom; y++) {
        for (let x = left; x < right; x++) {
          count += has[y * extent[0] + x];
        }
      }
      shares[pixel++] = count / ((bottom - top) * (right - left));
    }
  }
  return shares;
}

// Widens each range to some cells on either side.
const widened = (ranges, cells, cellCount) =>
  ranges.map(([first, end]) => [Math.max(0, first - cells), Math.min(cellCount, end + cells)]);

// Returns a function that gives the image of one picture, without its route.
function painterFor(size, view) {
  const columns = rangesOf(size, view.x, view.width, extent[0]);
  const rows = rangesOf(size, view.y, view.width, extent[1]);
  const wallShares = sharesOf(walls, columns, rows);
  const [wallColor, forwardColor, backwardColor] = ["wall", "forward", "backward"].map(name => rgbOf(colorOf(name)));
  const white = [255, 255, 255];
  return ({ forward, backward }) => {
    // A few settled cells, such as jump points, get dots large enough to be seen beside the route.
    const isSparse = forward.count + backward.count < Math.min(1000, walls.has.length / 100);
    const margin = isSparse ? Math.floor(1.5 * devicePixelRatio * view.width / size) : 0;
    const [forwardShares, backwardShares] = [forward, backward].map(set =>
      sharesOf(set, widened(columns, margin, extent[0]), widened(rows, margin, extent[1])));

    // A pixel that covers several cells has the colour of any that is settled, mixed with its share of walls.
    const image = new ImageData(size, size);
    wallShares.forEach((wallShare, pixel) => {
      if (!Number.isNaN(wallShare)) {
        const floor = backwardShares[pixel] > 0 ? backwardColor : forwardShares[pixel] > 0 ? forwardColor : white;
        for (let channel = 0; channel < 3; channel++) {
          image.data[4 * pixel + channel] = floor[channel] + wallShare * (wallColor[channel] - floor[channel]);
        }
        image.data[4 * pixel + 3] = 255;
      }
    });
    return image;
  };
}
