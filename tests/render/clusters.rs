//! A frame skips many faces, and never one that shows.

use std::collections::VecDeque;
use std::f64::consts::TAU;

use baryview::look::{Look, PaneCamera, Rect, Scene};
use baryview::model::Model;
use baryview::render::clusters::{Cluster, ClusterCuller};
use baryview::render::pack::Packer;
use baryview::render::{Creasing, Layer};
use baryview::{Mesh, Sample};
use glam::{DVec2, DVec3, dvec2};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

const FRAME: Rect = Rect { x: 0.0, y: 0.0, width: 800.0, height: 600.0 };

struct Packed {
    clusters: Vec<Cluster>,
    /// In model space, in the order of drawing.
    faces: Vec<[DVec3; 3]>,
    is_solid: bool,
}

impl Packed {
    fn new(mesh: Mesh) -> Self {
        let (mut model, mut packer) = (Model::new(mesh), Packer::default());
        let creasing = Creasing::Angle { degrees: 40.0, weighting: Look::default().weighting };
        let mut pack = |layer| packer.pack(&mut model, layer);
        let clusters: Vec<Cluster> = bytemuck::pod_collect_to_vec(&pack(Layer::Clusters));
        let wedges = pack(Layer::Wedges(creasing));
        let faces = pack(Layer::Faces { creasing, at_most: None });
        let faces: &[[u32; 4]] = faces.as_chunks().0;
        let indices = pack(Layer::Indices { creasing, at_most: None });

        assert!(faces.iter().flat_map(|face| &face[..3]).eq(&indices));
        let with_corners = pack(Layer::CornerIndices { creasing, at_most: None });
        assert!(with_corners.iter().map(|index| index / 3).eq(indices));
        let corners = |face: &[u32]| face.iter().fold(0, |seen, index| seen | 1 << (index % 3));
        assert!(with_corners.chunks(3).all(|face| corners(face) == 0b111));
        let mut numbers: Vec<u32> = faces.iter().map(|face| face[3]).collect();
        numbers.sort_unstable();
        assert!(numbers.into_iter().eq(0..model.mesh().face_count() as u32));
        assert_eq!(
            clusters.iter().map(|cluster| cluster.faces as usize).sum::<usize>(),
            faces.len()
        );

        let position = |wedge: u32| {
            DVec3::from(
                [0, 1, 2].map(|axis| f32::from_bits(wedges[4 * wedge as usize + axis]).into()),
            )
        };
        let faces = faces.iter().map(|&[a, b, c, _]| [a, b, c].map(position)).collect();
        Self { clusters, faces, is_solid: model.is_solid() }
    }

    /// The share of the faces that is skipped, after checking that none of them shows in `tile`.
    fn share_skipped(&self, scene: &Scene, tile: Rect) -> f64 {
        let pane_camera = PaneCamera::new(scene, FRAME);
        let culls_backs = self.is_solid && !pane_camera.may_see_inside();
        let mut is_skipped = vec![true; self.faces.len()];
        for stretch in ClusterCuller::new(&pane_camera, tile, culls_backs)
            .ranges(self.clusters.iter().copied())
        {
            is_skipped[stretch.start as usize..stretch.end as usize].fill(false);
        }
        let skipped = self.faces.iter().zip(is_skipped).filter(|(_, is_skipped)| *is_skipped);
        let checked = skipped.inspect(|(face, _)| {
            let pixels = face.map(|corner| pane_camera.project(corner));
            let shows = if let [Some(a), Some(b), Some(c)] = pixels {
                let overlaps =
                    a.min(b).min(c).cmplt(tile.end()) & a.max(b).max(c).cmpgt(tile.start());
                // Pixels count downwards, so a front face goes clockwise.
                overlaps.all() && (!culls_backs || (b - a).perp_dot(c - a) < 0.0)
            } else {
                pixels.iter().flatten().any(|&pixel| tile.contains(pixel))
            };
            assert!(!shows, "{face:?} is skipped in {tile:?} for {:?}", scene.camera);
        });
        checked.count() as f64 / self.faces.len() as f64
    }
}

fn seeded() -> TestRng {
    TestRng::deterministic_rng(RngAlgorithm::ChaCha)
}

fn scene(settings: &[(&str, &str)]) -> Scene {
    let mut scene = Scene::default();
    settings.iter().for_each(|(key, value)| scene.set(key, value).unwrap());
    scene
}

fn shuffled(mesh: &Mesh) -> Mesh {
    let (mut triangles, mut random) = (mesh.triangles().to_vec(), seeded());
    (1..triangles.len()).for_each(|last| triangles.swap(last, random.random_range(0..=last)));
    Mesh::new(mesh.positions(), &triangles).unwrap()
}

fn fine_torus() -> Mesh {
    const AROUND: u32 = 360;
    let angle = |step: u32| DVec2::from_angle(TAU * f64::from(step) / f64::from(AROUND));
    let vertex = |i: u32, j: u32| i % AROUND * AROUND + j % AROUND;
    let (mut positions, mut triangles) = (Vec::new(), Vec::new());
    for (i, j) in (0..AROUND.pow(2)).map(|cell| (cell / AROUND, cell % AROUND)) {
        let tube = 0.4 * angle(j);
        positions.push(((1.0 + tube.x) * angle(i)).extend(tube.y).to_array());
        triangles.push([vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1)]);
        triangles.push([vertex(i, j), vertex(i + 1, j + 1), vertex(i, j + 1)]);
    }
    Mesh::new(&positions, &triangles).unwrap()
}

#[test]
fn no_face_that_shows_is_skipped_from_any_camera() {
    let mut random = seeded();
    let meshes = Sample::ALL.iter().map(|sample| sample.build());
    for mesh in meshes.flat_map(|mesh| [shuffled(&mesh), mesh]) {
        let packed = Packed::new(mesh);
        for projection in ["perspective", "orthographic"].repeat(8) {
            let mut between = |low: f64, high: f64| random.random_range(low..high);
            let mut scene = scene(&[("projection", projection)]);
            let camera = &mut scene.camera;
            (camera.yaw, camera.pitch) = (between(-180.0, 180.0), between(-90.0, 90.0));
            (camera.roll, camera.zoom) = (between(-180.0, 180.0), between(-1.0, 3.0).exp());
            camera.target = DVec3::from([(); 3].map(|()| between(-0.5, 0.5)));
            let corner = dvec2(between(0.0, 600.0), between(0.0, 400.0));
            for tile in [FRAME, Rect::between(corner, corner + 200.0)] {
                packed.share_skipped(&scene, tile);
            }
        }
    }
}

#[test]
fn much_of_a_solid_faces_away_in_whatever_order_its_faces_come() {
    let torus = fine_torus();
    for packed in [shuffled(&torus), torus].map(Packed::new) {
        for projection in ["perspective", "orthographic"] {
            let share = packed.share_skipped(&scene(&[("projection", projection)]), FRAME);
            assert!(share > 0.3, "{share} with {projection}");
        }
    }
}

#[test]
fn faces_in_no_order_are_drawn_so_that_a_gpu_reuses_their_vertices() {
    let (mut recent, mut shaded) = (VecDeque::new(), 0);
    let faces = Packed::new(shuffled(&fine_torus())).faces;
    for &corner in faces.as_flattened() {
        if !recent.contains(&corner) {
            recent.push_front(corner);
            recent.truncate(32);
            shaded += 1;
        }
    }
    let for_each_face = f64::from(shaded) / faces.len() as f64;
    assert!(for_each_face < 1.2, "{for_each_face}");
}

#[test]
fn an_open_mesh_is_whole_in_full_view_and_mostly_skipped_in_a_close_up() {
    let torus = fine_torus();
    let packed = Packed::new(Mesh::new(torus.positions(), &torus.triangles()[1..]).unwrap());
    assert_eq!(packed.share_skipped(&scene(&[]), FRAME), 0.0);
    let mut close = scene(&[("projection", "orthographic")]);
    (close.camera.zoom, close.camera.target) = (20.0, DVec3::new(0.8, 0.0, 0.0));
    assert!(packed.share_skipped(&close, FRAME) > 0.5);
}

#[test]
fn the_near_half_of_an_open_mesh_is_drawn_before_the_far_half() {
    let torus = fine_torus();
    let packed = Packed::new(Mesh::new(torus.positions(), &torus.triangles()[1..]).unwrap());
    for yaw in [90.0, -90.0] {
        let mut scene = scene(&[("up", "y")]);
        (scene.camera.yaw, scene.camera.pitch) = (yaw, 0.0);
        let camera = PaneCamera::new(&scene, FRAME);
        let ranges =
            ClusterCuller::new(&camera, FRAME, false).ranges(packed.clusters.iter().copied());
        let distance = |face: u32| packed.faces[face as usize][0].distance(camera.eye());
        let distances: Vec<f64> = ranges.into_iter().flatten().map(distance).collect();
        let (first, last) = distances.split_at(distances.len() / 2);
        let mean = |half: &[f64]| half.iter().sum::<f64>() / half.len() as f64;
        assert!(mean(first) + 0.8 < mean(last), "{} and {}", mean(first), mean(last));
    }
}

#[test]
fn faces_share_most_of_their_corners_in_a_draw_with_regions() {
    let (mut model, mut packer) = (Model::new(Sample::Pretzel.build()), Packer::default());
    let layer = Layer::CornerIndices { creasing: Creasing::Patches, at_most: None };
    let mut indices = packer.pack(&mut model, layer);
    let corners = indices.len();
    indices.sort_unstable();
    indices.dedup();
    assert!(3 * indices.len() < corners, "{} of {corners}", indices.len());
}
