//! Measurements, and the points that clicks give.

use baryview::geometry::Measurement;
use baryview::look::{PaneCamera, Rect, Scene};
use baryview::model::{Model, PickQuery};
use baryview::render::Plan;
use baryview::render::legend::overlay;
use baryview::{Geometry, Mesh, Sample};
use glam::{DVec2, DVec3, dvec2, dvec3};

use crate::shapes::{block, cube, moved, pipe};
use crate::{assert_near, scene_of};

const SIZE: DVec2 = dvec2(800.0, 600.0);

/// A mesh in a view, to click on.
struct View(Model, Scene);

impl View {
    fn new(mesh: Mesh, link: &str) -> Self {
        Self(Model::new(mesh), scene_of(link))
    }

    fn camera(&self) -> PaneCamera {
        PaneCamera::new(&self.1, Rect::sized(SIZE))
    }

    /// Through the pixel that is `off` from that of `point`.
    fn query(&self, point: DVec3, off: DVec2) -> PickQuery {
        let (camera, plan) = (self.camera(), Plan::new(&self.1.panes[0].look, &self.0.facts()));
        let ray = camera.ray(camera.project(self.0.placement().to_model(point)).unwrap() + off);
        PickQuery {
            origin: ray.origin.into(),
            direction: ray.direction.into(),
            eye: camera.perspective.then(|| camera.eye().into()),
            regions: plan.regions,
            field: plan.field,
            shows_data: true,
            plane: self.1.settings.plane.map(|plane| plane.coefficients()),
        }
    }

    fn click(&mut self, point: DVec3, off: DVec2) -> Option<(DVec3, bool)> {
        let [query, aside] = [off, off + 8.0 * DVec2::X].map(|off| self.query(point, off));
        self.0.locate(&query, &aside).map(|found| (found.point.into(), found.is_vertex))
    }

    /// The texts of one class.
    fn labels(&self, class: &str) -> Vec<String> {
        let svg = overlay(&self.1, &self.0.facts(), SIZE, true, &|text, _| 7.0 * text.len() as f64);
        let texts =
            svg.split(&format!("class=\"{class}\"")).skip(1).map(String::from).collect::<Vec<_>>();
        texts.iter().map(|text| text.split(['>', '<']).nth(1).unwrap().into()).collect()
    }
}

#[test]
fn a_3_4_5_triangle() {
    let [a, b, c] = [[4.0, 1.0, 7.0], [1.0, 1.0, 7.0], [1.0, 5.0, 7.0]];
    assert_eq!(Measurement::Distance([a, c]).value(), 5.0);
    assert_eq!(Measurement::Angle([a, b, c]).value().to_degrees(), 90.0);
    assert_eq!(Measurement::Radius([a, b, c]).value(), 2.5);
    assert_eq!(Measurement::Angle([a, b, [0.0, 1.0, 7.0]]).value().to_degrees(), 180.0);
    for nothing in [
        Measurement::Radius([a, b, [0.1, 1.0, 7.0]]),
        Measurement::Radius([a, a, c]),
        Measurement::Angle([a, a, c]),
    ] {
        assert!(nothing.value().is_nan());
    }
}

#[test]
fn a_click_snaps_to_a_visible_vertex_within_eight_pixels() {
    for projection in ["perspective", "orthographic"] {
        let mut view = View::new(cube(2.0), &format!("camera=30,20&projection={projection}"));
        assert_eq!(view.click(DVec3::ONE, dvec2(-5.0, 5.0)), Some((DVec3::ONE, true)));
        let (point, is_vertex) = view.click(DVec3::ONE, dvec2(-7.0, 7.0)).unwrap();
        assert!(!is_vertex && point.z == 1.0 && point.distance(DVec3::ONE) > 0.01);
        // Just off the silhouette, and where the far corner is hidden.
        let corner = dvec3(1.0, 1.0, -1.0);
        assert_eq!(view.click(corner, dvec2(6.0, 0.0)), Some((corner, true)));
        assert_eq!(view.click(corner, dvec2(12.0, 0.0)), None);
        assert!(!view.click(-DVec3::ONE, DVec2::ZERO).unwrap().1);
    }
}

#[test]
fn picking_passes_through_what_is_cut_away_and_ends_on_the_cap() {
    let mut view = View::new(pipe(72), "camera=0,0&up=z&plane=0,-1,0,0");
    let (in_bore, on_cap) = (dvec3(0.5, 2.95, 4.0), dvec3(4.0, 0.0, 4.0));
    let picked = view.0.pick(&view.query(in_bore, DVec2::ZERO)).unwrap();
    assert!(view.0.placement().to_file(picked.point.into()).distance(in_bore) < 0.02);
    assert!(view.0.pick(&view.query(on_cap, DVec2::ZERO)).is_none());
    let (point, is_vertex) = view.click(on_cap, DVec2::ZERO).unwrap();
    assert!(point.distance(on_cap) < 1e-6 && !is_vertex);
    assert_eq!(
        view.click(dvec3(3.0, 0.0, 8.0), dvec2(2.0, 2.0)),
        Some((dvec3(3.0, 0.0, 8.0), true))
    );
}

#[test]
fn one_point_gives_the_radius_of_a_coarse_bore_in_any_pose() {
    let pose = |point: DVec3| (point.rotate_x(0.7).rotate_z(2.0) + 40.0).as_vec3().as_dvec3();
    let (upright, geometry) = (pipe(24), Geometry::new(moved(&pipe(24), pose)));
    for face in upright.face_ids() {
        let corners =
            upright.face_vertices(face).map(|vertex| DVec3::from(upright.position(vertex)));
        let centroid = corners.iter().sum::<DVec3>() / 3.0;
        match geometry.radius_at(face, pose(centroid).into()) {
            None => assert!(centroid.z == 0.0 || centroid.z == 8.0),
            Some(circle) => {
                assert_near(circle.value(), corners[0].truncate().length(), 1e-4);
                let centre = DVec3::from(circle.points()[0]).midpoint(circle.points()[2].into());
                assert!(
                    centre.distance(pose(DVec3::Z * centroid.z)) < 1e-4 && centroid.z % 8.0 != 0.0
                );
            }
        }
    }
}

#[test]
fn one_click_gives_the_brackets_bore_and_fillets() {
    let inside_of_bend = dvec3(0.4, 0.28 - 0.12 * 0.5f64.sqrt(), 0.28 - 0.12 * 0.5f64.sqrt());
    for (point, radius) in
        [(dvec3(0.0, 1.09, 0.2), 0.17), (inside_of_bend, 0.12), (dvec3(0.0, 1.72, 0.08), 0.46)]
    {
        let mut view = View::new(Sample::Bracket.build(), "camera=10,30");
        // From its underside and its back.
        let point = point + DVec3::from(view.0.mesh().bounds().min()).with_x(0.0);
        let circle = view.0.circle_at(&view.query(point, DVec2::ZERO)).unwrap();
        assert_near(Measurement::Radius(circle.try_into().unwrap()).value(), radius, 1e-6);
    }
    let sphere = Geometry::new(Sample::Sphere.build());
    let face = sphere.mesh().face_ids().next().unwrap();
    let on_it = sphere.mesh().position(sphere.mesh().face_vertices(face)[0]);
    assert_near(sphere.radius_at(face, on_it).unwrap().value(), 1.0, 0.02);
}

#[test]
fn values_and_sizes_stand_in_the_picture_with_their_unit() {
    let measure = "measure=distance:3,0,0,0,4,0/angle:3,0,0,0,0,0,0,4,0/radius:3,0,0,0,0,0,0,4,0/radius:0,0,0,1,0,0,2,0,0";
    let view = |link: &str| View::new(block([3.0, 4.0, 1.5]), link);
    assert_eq!(view(measure).labels("measurement"), ["5", "90°", "R 2.5", "no value"]);
    assert_eq!(
        view(&format!("{measure}&unit=um")).labels("measurement")[..3],
        ["5 µm", "90°", "R 2.5 µm"]
    );
    assert_eq!(view("bounding-box=on&unit=in").labels("size"), ["X 3 in", "Y 4 in", "Z 1.5 in"]);
}

#[test]
fn the_scale_bar_is_as_long_as_it_says_and_only_in_an_orthographic_view() {
    let view = |link: &str| View::new(block([3.0, 4.0, 1.5]), link);
    for link in [
        "unit=mm&scale-bar=on",
        "projection=orthographic",
        "projection=orthographic&unit=mm&scale-bar=off",
    ] {
        assert!(view(link).labels("scale-bar").is_empty(), "{link}");
    }
    let view = view("projection=orthographic&unit=mm&camera=0,0,3");
    assert_eq!(view.labels("scale-bar"), ["0.2 mm"]);
    let pixel =
        |x: f64| view.camera().project(view.0.placement().to_model(DVec3::X * x)).unwrap().x;
    let svg = overlay(&view.1, &view.0.facts(), SIZE, true, &|_, _| 40.0);
    let drawn = svg.split("v5h").nth(1).unwrap().split('v').next().unwrap();
    assert_near(drawn.parse().unwrap(), pixel(0.2) - pixel(0.0), 1e-3);
}
