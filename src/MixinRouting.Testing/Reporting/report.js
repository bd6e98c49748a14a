
const ends = decode(maps.dataset.ends);
const pictures = Array.from(maps.querySelectorAll("canvas"), canvas => ({
  canvas,
  forward: decodeSet(canvas.dataset.forward),
  backward: decodeSet(canvas.dataset.backward),
  route: decode(canvas.dataset.route),
}));

// All pictures share one view: its centre and its width, in the units of the positions.
const wholeView = () => ({ x: extent[0] / 2, y: extent[1] / 2, width: 1.04 * Math.max(1, ...extent) });
let view = wholeView();

function drawRoute(context, route, pixelOf) {
  context.strokeStyle = colorOf("route");
  context.lineWidth = 1.3 * devicePixelRatio;
  context.lineJoin = "round";
  context.beginPath();
  route.forEach(site => context.lineTo(...pixelOf(site)));
  context.stroke();
  ends.forEach((site, end) => {
    context.fillStyle = colorOf(end === 0 ? "forward" : "backward");
    context.beginPath();
    context.arc(...pixelOf(site), 5 * devicePixelRatio, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  });
}

function draw() {
  const size = Math.max(1, Math.round(pictures[0].canvas.clientWidth * devicePixelRatio));
  const paint = painterFor(size, view);
  const pixelOf = site => {
    const [x, y] = positionOf(site);
    return [size / 2 + (x - view.x) * size / view.width, size / 2 + (y - view.y) * size / view.width];
  };
  for (const picture of pictures) {
    const { canvas, route } = picture;
    canvas.width = size;
    canvas.height = size;
    canvas.getContext("2d").putImageData(paint(picture), 0, 0);
    drawRoute(canvas.getContext("2d"), route, pixelOf);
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
