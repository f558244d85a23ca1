//! The lighting models of `docs/gallery.md`. Every vector is in view space.

use glam::DVec3;

use super::camera::Camera;
use super::settings::{Settings, rgb};

pub struct Light {
    colour: DVec3,
    direction: DVec3,
    place: Option<DVec3>,
}

#[derive(Clone, Copy)]
pub struct Point {
    pub position: DVec3,
    pub normal: DVec3,
    pub to_eye: DVec3,
    /// Relative curvature.
    pub k: f64,
}

impl Light {
    pub fn all(look: &Settings, camera: &Camera) -> Vec<Self> {
        let keys = ["light1", "light2", "light3", "light4"].into_iter();
        let light = |key| {
            let parts: Vec<_> = look.text(key).split(',').collect();
            let number = |at: usize| parts[at].parse::<f64>().unwrap();
            let aim = DVec3::Z.rotate_x(-number(1).to_radians()).rotate_y(number(0).to_radians());
            let direction = if look.is_on("pin-lights") { camera.turn(aim) } else { aim };
            let place = parts.get(3).map(|_| camera.in_view(camera.middle) + direction * number(3));
            Self { colour: rgb(parts[2]), direction, place }
        };
        keys.filter(|key| look.is_on(key)).map(light).collect()
    }

    fn seen_from(&self, position: DVec3) -> DVec3 {
        self.place.map_or(self.direction, |place| (place - position).normalize())
    }
}

pub fn curvature_scaled(delta: f64, k: f64, strength: f64, exponent: f64, signed: bool) -> f64 {
    let size = (strength * k.abs()).powf(exponent);
    delta / (if signed { -k.signum() * size } else { size }.exp() * (1.0 - delta) + delta)
}

pub fn radiance_factor(delta: f64, k: f64, a: f64, strength: f64) -> f64 {
    let e = (-strength * k).exp();
    (a * e + delta * (1.0 - a - a * e)) / (a + delta * (e - a - a * e))
}

fn enhanced(look: &Settings, term: f64, k: f64) -> f64 {
    let mut delta = term.max(0.0);
    if look.is_on("curvature-scaling") {
        let [strength, exponent] =
            ["curvature-strength", "curvature-exponent"].map(|key| look.number(key));
        delta = curvature_scaled(delta, k, strength, exponent, look.is_on("signed"));
    }
    if look.is_on("radiance-scaling") {
        let [pivot, strength] = ["radiance-pivot", "radiance-strength"].map(|key| look.number(key));
        delta *= radiance_factor(delta, k, pivot, strength);
    }
    delta
}

pub fn shade(look: &Settings, lights: &[Light], surface: DVec3, point: Point) -> DVec3 {
    let Point { position, normal, to_eye, k } = point;
    let each = |term: &dyn Fn(DVec3) -> f64| -> DVec3 {
        lights.iter().map(|light| light.colour * term(light.seen_from(position))).sum()
    };
    let highlight = |to_light: DVec3| {
        let alignment = match look.text("lighting") {
            "blinn-phong" => normal.dot((to_light + to_eye).normalize()),
            _ => (2.0 * normal.dot(to_light) * normal - to_light).dot(to_eye),
        };
        f64::from(normal.dot(to_light) > 0.0) * alignment.max(0.0).powf(look.number("shininess"))
    };
    let gloss = look.colour("specular-colour") * look.number("specular");
    let diffuse = each(&|to_light| enhanced(look, normal.dot(to_light), k))
        * surface
        * look.number("diffuse");
    let facing = normal.dot(lights[0].seen_from(position));
    let is_scaled = look.is_on("curvature-scaling");
    let (ambient_weight, diffuse_weight) =
        (look.number("ambient-weight"), look.number("diffuse-weight"));

    match look.text("lighting") {
        "lambert" => diffuse,
        "toon" => {
            let (term, steps) = (enhanced(look, facing, k), look.number("toon-steps"));
            let stepped = (0.5 + steps * term.powf(look.number("toon-exponent"))).floor() / steps;
            let shine = (each(&highlight) * gloss).element_sum() / 3.0;
            let level =
                if is_scaled { ambient_weight + diffuse_weight * stepped + shine } else { term };
            let tone = [0.95, 0.5, 0.25].iter().filter(|&&least| level <= least).count();
            match look.text("colour") {
                "material" => look.colour(&format!("toon{}", tone + 1)),
                _ => surface * [1.0, 0.84, 0.64, 0.44][tone],
            }
        }
        "gooch" => {
            let cool = (look.colour("cool") + surface * 0.25).min(DVec3::ONE);
            let warm = (look.colour("warm") + surface * 0.5).min(DVec3::ONE);
            let tone = cool.lerp(warm, enhanced(look, (1.0 + facing) / 2.0, k));
            each(&highlight) * gloss
                + if is_scaled { warm * ambient_weight + tone * diffuse_weight } else { tone }
        }
        _ => {
            let ambient = look.colour("ambient-colour") * look.number("ambient");
            look.colour("emission")
                + surface * ambient * enhanced(look, 1.0, k)
                + diffuse
                + each(&|to_light| enhanced(look, highlight(to_light), k)) * gloss
        }
    }
}
