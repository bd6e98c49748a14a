"use strict";

// Reads a list that NumberTable wrote.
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
const colorOf = name => getComputedStyle(maps).getPropertyValue(`--${name}`).trim();
const rgbOf = color => [1, 3, 5].map(at => parseInt(color.slice(at, at + 2), 16));
