/**
 * Opens a made-up mesh while the worker waits for a real one.
 *
 * A browser compiles a wasm function when it is first called, and optimises it only once it has run
 * for a while. A small file would be over by then, having taken twice as long. All workers of a page
 * share the compiled code.
 */

import { Reading, type WorkerMesh } from "../wasm/engine.js";

/** Of a square of 64,800 triangles, which is enough for the busy loops to be optimised. */
const SIDE = 180;

/** Each step is short, as a file may be waiting behind it. */
export function* rehearsal(): Generator<void> {
  const { positions, corners } = wavySheet();
  read(asStl(positions, corners)).free();
  yield;
  const mesh = read(asObj(positions, corners));
  try {
    for (const preset of ["curvature", "gaussian-constant"]) {
      yield;
      mesh.rehearse(preset);
    }
  } finally {
    mesh.free();
  }
}

function read(bytes: Uint8Array): WorkerMesh {
  const reading = new Reading("", bytes.length, "", "", undefined, false);
  reading.push(bytes);
  const mesh = reading.finish();
  reading.free();
  return mesh;
}

function wavySheet(): { positions: number[][]; corners: number[][] } {
  const [positions, corners] = [[] as number[][], [] as number[][]];
  for (let row = 0; row <= SIDE; row++) {
    for (let column = 0; column <= SIDE; column++) {
      const at = positions.push([column / 8, row / 8, Math.sin(column / 9) * Math.cos(row / 7)]) - 1;
      const before = at - SIDE - 1;
      if (row > 0 && column > 0) corners.push([before - 1, before, at], [before - 1, at, at - 1]);
    }
  }
  return { positions, corners };
}

function asObj(positions: number[][], corners: number[][]): Uint8Array {
  const vertices = positions.map(([x, y, z]) => `v ${x!.toFixed(3)} ${y!.toFixed(3)} ${z!.toFixed(6)}\n`);
  const faces = corners.map(([a, b, c]) => `f ${a! + 1} ${b! + 1} ${c! + 1}\n`);
  return new TextEncoder().encode(vertices.join("") + faces.join(""));
}

function asStl(positions: number[][], corners: number[][]): Uint8Array {
  const file = new DataView(new ArrayBuffer(84 + 50 * corners.length));
  file.setUint32(80, corners.length, true);
  corners.forEach((vertices, face) => {
    for (let number = 0; number < 9; number++) {
      const coordinate = positions[vertices[Math.floor(number / 3)]!]![number % 3]!;
      file.setFloat32(96 + 50 * face + 4 * number, coordinate, true);
    }
  });
  return new Uint8Array(file.buffer);
}
