import assert from "node:assert/strict";
import { test } from "node:test";
import { roomFor } from "../../tabourier_viz/player/browser/room.js";

const room = (width, windowHeight, ownsWindow = false, isHalf = false) =>
  roomFor({ width, windowHeight, ownsWindow, isHalf });

test("a laptop's cell gets the design's size, however wide it is", () => {
  for (const width of [800, 934, 1250]) {
    assert.deepEqual(room(width, 768), { shape: "wide", scale: 1, height: 520 });
  }
});

test("a projector is filled, by one player or by two", () => {
  assert.deepEqual(room(1868, 1080, true), { shape: "wide", scale: 2, height: 1080 });
  assert.deepEqual(room(926, 1080, true, true), { shape: "half", scale: 2, height: 1080 });
});

test("a phone and an upright tablet stack the pictures", () => {
  assert.equal(room(390, 844, true).shape, "narrow");
  assert.equal(room(820, 1180, true).shape, "narrow");
});
