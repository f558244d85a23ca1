use baryview::look::{Orbit, PaneCamera, Rect, Scene};
use glam::{DVec2, DVec3, Vec3Swizzles, dvec2, dvec3};
use proptest::prelude::*;

use crate::{scene_of, seeded};

const SIZE: DVec2 = dvec2(800.0, 500.0);

fn pane_camera(scene: &Scene) -> PaneCamera {
    PaneCamera::new(scene, Rect::sized(SIZE))
}

fn any_scene() -> impl Strategy<Value = Scene> {
    let choices = "projection=(perspective|orthographic)&up=[yz]";
    (-180..180, -90..90, 0.5..2.5, choices).prop_map(|(yaw, pitch, zoom, choices)| {
        scene_of(&format!("camera={yaw},{pitch},{zoom},0.1,0,-0.2&{choices}"))
    })
}

fn any_point() -> impl Strategy<Value = DVec3> {
    prop::array::uniform3(-0.5..0.5).prop_map(DVec3::from)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_matrices_the_rays_and_the_pixels_agree(scene in any_scene(), point in any_point()) {
        let pane_camera = pane_camera(&scene);
        let pixel = pane_camera.project(point).unwrap();
        let ray = pane_camera.ray(pixel);
        prop_assert!((point - ray.origin).normalize().distance(ray.direction) < 1e-9);

        let tile = Rect::between(dvec2(100.0, 50.0), dvec2(356.0, 306.0));
        let clip = (pane_camera.clip_from_view(tile) * pane_camera.view_from_model()).project_point3(point);
        let drawn_at = tile.centre() + clip.xy() * dvec2(0.5, -0.5) * tile.size();
        prop_assert!(drawn_at.distance(pixel) < 1e-6 && (0.0..1.0).contains(&clip.z));
    }

    #[test]
    fn zooming_keeps_the_point_under_the_pointer(
        mut scene in any_scene(), point in any_point(), factor in 0.5..2.0,
    ) {
        let pixel = pane_camera(&scene).project(point).unwrap();
        scene.camera = pane_camera(&scene).zoomed(pixel, factor, Some(point));
        prop_assert!(pane_camera(&scene).project(point).unwrap().distance(pixel) < 0.5);
    }

    #[test]
    fn panning_takes_the_target_along_with_the_pointer(mut scene in any_scene()) {
        let (target, drag) = (scene.camera.target, dvec2(40.0, -25.0));
        scene.camera = pane_camera(&scene).panned(drag);
        prop_assert!(pane_camera(&scene).project(target).unwrap().distance(SIZE / 2.0 + drag) < 0.1);
    }

    #[test]
    fn a_framed_mesh_is_wholly_in_view(mut scene in any_scene(), direction in any_point()) {
        scene.camera.frame();
        prop_assert!(Rect::sized(SIZE).contains(pane_camera(&scene).project(direction.normalize()).unwrap()));
    }
}

#[test]
fn the_near_side_follows_a_drag() {
    for orbit in [Orbit::Turntable, Orbit::Arcball] {
        let mut scene = scene_of("camera=0,0");
        scene.camera.orbit(dvec2(0.05, 0.05), orbit);
        let moved = pane_camera(&scene).project(DVec3::Z).unwrap() - SIZE / 2.0;
        assert!(moved.x > 30.0 && moved.y > 30.0, "{orbit:?}: {moved}");
    }
}

#[test]
fn z_is_up_for_an_stl_unless_the_link_says_otherwise() {
    let rise = |link, axis| {
        let scene = Scene { file_is_z_up: true, ..scene_of(link) };
        SIZE.y / 2.0 - pane_camera(&scene).project(axis).unwrap().y
    };
    assert!(rise("camera=0,0", DVec3::Z) > 200.0 && rise("camera=0,0&up=y", DVec3::Y) > 200.0);
}

#[test]
fn pinning_the_lights_does_not_move_them() {
    let mut scene = scene_of("light1=0,0,ffffff&camera=90,0");
    scene.edit("pin-lights", "on").unwrap();
    let light = scene.panes[0].look.light1.unwrap();
    assert!(light.direction().distance(dvec3(1.0, 0.0, 0.0)) < 1e-9);
}

#[test]
fn panes_tile_the_picture_and_a_wipe_shares_one_frame() {
    for link in ["", "2.preset=toon", "3.preset=toon", "4.preset=toon", "2.bands=2&layout=wipe"] {
        for size in [dvec2(801.0, 499.0), dvec2(333.0, 700.0)] {
            let scene = scene_of(link);
            let areas = scene.pane_areas(size);
            let covered: f64 = areas.iter().map(|area| area.visible.size().element_product()).sum();
            assert_eq!((areas.len(), covered), (scene.panes.len(), size.element_product()));
            let whole = areas.iter().all(|area| area.frame == Rect::sized(size));
            assert_eq!(whole, areas.len() == 1 || scene.is_wiped());
        }
    }
}

#[test]
fn a_long_part_fills_the_frame_and_keeps_out_of_the_legends_corners() {
    let frame = Rect { x: 0.0, y: 0.0, width: 900.0, height: 600.0 };
    for size in
        [DVec3::new(0.99, 0.1, 0.05), DVec3::new(0.05, 0.99, 0.1), DVec3::new(0.8, 0.58, 0.1)]
    {
        let sign = |corner: u8, axis: u8| f64::from(corner >> axis & 1) * 2.0 - 1.0;
        let corners =
            [0, 1, 2, 3, 4, 5, 6, 7].map(|c| size * DVec3::new(sign(c, 0), sign(c, 1), sign(c, 2)));
        let mut scene = Scene::default();
        scene.fill(frame, &corners, DVec2::new(220.0, 70.0));
        assert_eq!((scene.camera.yaw, scene.camera.pitch), (30.0, 20.0));
        let pixels = corners
            .map(|corner| PaneCamera::new(&scene, frame).project(corner).unwrap() - frame.centre());
        let reach = pixels.iter().fold(DVec2::ZERO, |most, pixel| most.max(pixel.abs()))
            / frame.size()
            * 2.0;
        // The upright one keeps the usual camera, whose disc reaches 0.958 of the way.
        assert!((0.8..0.958).contains(&reach.max_element()), "{size}: {reach}");
        assert!(pixels.iter().all(|pixel| pixel.x.abs() <= 230.0 || pixel.y <= 230.0), "{size}");
    }
}
