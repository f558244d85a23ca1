/** three.js as its examples use it: parse, `mergeVertices` where unindexed, normals, Phong. */

import * as THREE from "three";
import { ThreeMFLoader } from "three/addons/loaders/3MFLoader.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { OBJLoader } from "three/addons/loaders/OBJLoader.js";
import { PLYLoader } from "three/addons/loaders/PLYLoader.js";
import { STLLoader } from "three/addons/loaders/STLLoader.js";
import { mergeVertices } from "three/addons/utils/BufferGeometryUtils.js";
import { CANVAS, type Contestant } from "./contestant.ts";

/** Baryview's camera, in radii of the mesh, so that both fill the same pixels. */
const DISTANCE = 4.3;
const FIELD_OF_VIEW = THREE.MathUtils.radToDeg(2 * Math.atan(0.25));

export function start(): Contestant {
  const renderer = new THREE.WebGLRenderer({ antialias: true });
  renderer.setSize(CANVAS.width, CANVAS.height);
  document.body.append(renderer.domElement);
  const camera = new THREE.PerspectiveCamera(FIELD_OF_VIEW, CANVAS.width / CANVAS.height, 1, 10);
  const mesh = new THREE.Mesh(new THREE.BufferGeometry(), new THREE.MeshPhongMaterial());
  const lights = [new THREE.DirectionalLight(), new THREE.DirectionalLight(), new THREE.AmbientLight()];
  const scene = new THREE.Scene().add(mesh, ...lights);

  const draw = (yaw: number, onSubmitted?: () => void): void => {
    const { degToRad } = THREE.MathUtils;
    camera.position.setFromSphericalCoords(DISTANCE, degToRad(70), degToRad(yaw));
    camera.lookAt(0, 0, 0);
    renderer.render(scene, camera);
    onSubmitted?.();
    // Reading a pixel waits for the GPU.
    const gl = renderer.getContext();
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  };
  return {
    analyse: async (file) => trianglesIn(await geometryOf(file)),
    async show(file, onSubmitted) {
      mesh.geometry.dispose();
      mesh.geometry = await geometryOf(file);
      mesh.geometry.computeBoundingSphere();
      const { center, radius } = mesh.geometry.boundingSphere!;
      mesh.scale.setScalar(1 / radius);
      mesh.position.copy(center).divideScalar(-radius);
      draw(30, onSubmitted);
      return trianglesIn(mesh.geometry);
    },
    frame: async (_, yaw) => draw(yaw),
  };
}

async function geometryOf(file: File): Promise<THREE.BufferGeometry> {
  let geometry = await parse(file);
  if (!geometry.index) {
    // With their faces' normals on them, no two corners would merge.
    geometry = mergeVertices(geometry.deleteAttribute("normal"), 1e-6);
  }
  geometry.computeVertexNormals();
  return geometry;
}

async function parse(file: File): Promise<THREE.BufferGeometry> {
  if (file.name.endsWith(".stl")) return new STLLoader().parse(await file.arrayBuffer());
  if (file.name.endsWith(".ply")) return new PLYLoader().parse(await file.arrayBuffer());
  if (file.name.endsWith(".3mf")) return geometryIn(new ThreeMFLoader().parse(await file.arrayBuffer()));
  if (file.name.endsWith(".glb")) {
    return geometryIn((await new GLTFLoader().parseAsync(await file.arrayBuffer(), "")).scene);
  }
  return geometryIn(new OBJLoader().parse(await file.text()));
}

function geometryIn(group: THREE.Object3D): THREE.BufferGeometry {
  return (group.getObjectByProperty("isMesh", true) as THREE.Mesh).geometry;
}

function trianglesIn(geometry: THREE.BufferGeometry): number {
  return geometry.index!.count / 3;
}
