"use strict";

// Reads a list that MapData wrote.
function decode(text, columns = 1) {
  const bytes = atob(text);
  const numbers = [];
  let value = 0;
  let shift = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes.charCodeAt(index);
    value |= (byte & 127) << shift;
    shift += 7;
    if (byte < 128) {
      const before = numbers.length < columns ? 0 : numbers[numbers.length - columns];
      numbers.push(before + ((value >>> 1) ^ -(value & 1)));
      value = 0;
      shift = 0;
    }
  }
  return Int32Array.from(numbers);
}

const maps = document.getElementById("maps");
const sites = decode(maps.dataset.sites, 2);
const edges = decode(maps.dataset.edges, 2);
const ends = decode(maps.dataset.ends);
const pictures = Array.from(maps.querySelectorAll("canvas"), canvas => ({
  canvas,
  forward: decode(canvas.dataset.forward),
  backward: decode(canvas.dataset.backward),
  route: decode(canvas.dataset.route),
}));
const colorOf = name => getComputedStyle(maps).getPropertyValue(`--${name}`).trim();

// All pictures share one view: its centre and its width, in the units of the sites.
const extent = [0, 1].map(axis => sites.reduce((most, value, index) => index % 2 === axis ? Math.max(most, value) : most, 0));
const wholeView = () => ({ x: extent[0] / 2, y: extent[1] / 2, width: 1.04 * Math.max(1, ...extent) });
let view = wholeView();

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
  const rgb = [1, 3, 5].map(at => parseInt(color.slice(at, at + 2), 16));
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

function drawRoute(context, route, xs, ys) {
  context.strokeStyle = colorOf("route");
  context.lineWidth = 1.3 * devicePixelRatio;
  context.lineJoin = "round";
  context.beginPath();
  route.forEach(site => context.lineTo(xs[site], ys[site]));
  context.stroke();
  ends.forEach((site, end) => {
    context.fillStyle = colorOf(end === 0 ? "forward" : "backward");
    context.beginPath();
    context.arc(xs[site], ys[site], 5 * devicePixelRatio, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  });
}

function draw() {
  const size = Math.max(1, Math.round(pictures[0].canvas.clientWidth * devicePixelRatio));
  const scale = size / view.width;
  const xs = new Float32Array(sites.length / 2);
  const ys = new Float32Array(sites.length / 2);
  for (let site = 0; site < xs.length; site++) {
    xs[site] = size / 2 + (sites[2 * site] - view.x) * scale;
    ys[site] = size / 2 + (sites[2 * site + 1] - view.y) * scale;
  }
  const network = drawNetwork(size, xs, ys);
  const spacing = scale * Math.sqrt(extent[0] * extent[1] / xs.length);
  for (const { canvas, forward, backward, route } of pictures) {
    // A few settled nodes get dots large enough to be seen beside the route.
    const least = forward.length + backward.length < Math.min(1000, xs.length / 100) ? 4 * devicePixelRatio : 1;
    const dot = Math.round(Math.max(least, Math.min(spacing, 6 * devicePixelRatio)));
    const image = new ImageData(network.data.slice(), size);
    drawSettled(image, forward, colorOf("forward"), dot, xs, ys);
    drawSettled(image, backward, colorOf("backward"), dot, xs, ys);
    canvas.width = size;
    canvas.height = size;
    canvas.getContext("2d").putImageData(image, 0, 0);
    drawRoute(canvas.getContext("2d"), route, xs, ys);
  }
}

let frame = 0;
function show(newView) {
  view = newView;
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(draw);
}

// Zooms around a place, given as its offset from the centre in shares of the width.
function zoom(factor, across = 0, down = 0) {
  const width = Math.min(wholeView().width, Math.max(wholeView().width / 2000, view.width / factor));
  show({ x: view.x + across * (view.width - width), y: view.y + down * (view.width - width), width });
}

for (const { canvas } of pictures) {
  const zoomAt = (event, factor) =>
    zoom(factor, event.offsetX / canvas.clientWidth - 0.5, event.offsetY / canvas.clientHeight - 0.5);
  canvas.addEventListener("dblclick", event => zoomAt(event, 2));
  canvas.addEventListener("wheel", event => {
    if (event.ctrlKey) {
      event.preventDefault();
      zoomAt(event, event.deltaY < 0 ? 1.3 : 1 / 1.3);
    }
  }, { passive: false });
  canvas.addEventListener("pointerdown", event => canvas.setPointerCapture(event.pointerId));
  canvas.addEventListener("pointermove", event => {
    if (event.buttons === 1) {
      const unit = view.width / canvas.clientWidth;
      show({ ...view, x: view.x - event.movementX * unit, y: view.y - event.movementY * unit });
    }
  });
}
document.getElementById("zoom-in").addEventListener("click", () => zoom(2));
document.getElementById("zoom-out").addEventListener("click", () => zoom(1 / 2));
document.getElementById("zoom-reset").addEventListener("click", () => show(wholeView()));
addEventListener("resize", () => show(view));
draw();
