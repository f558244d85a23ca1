use std::io::Cursor;

use glam::{DVec2, DVec3, UVec2};

#[derive(PartialEq)]
pub struct Picture {
    pub size: UVec2,
    /// RGBA, row by row.
    pub pixels: Vec<[u8; 4]>,
}

impl Picture {
    pub fn from_png(bytes: &[u8]) -> Self {
        let mut reader = png::Decoder::new(Cursor::new(bytes)).read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let frame = reader.next_frame(&mut bytes).unwrap();
        Self { size: UVec2::new(frame.width, frame.height), pixels: bytes.as_chunks().0.to_vec() }
    }

    pub fn at(&self, x: u32, y: u32) -> [u8; 4] {
        assert!(x < self.size.x);
        self.pixels[(y * self.size.x + x) as usize]
    }

    /// Of the pixel that holds `place`.
    pub fn rgb(&self, place: DVec2) -> [u8; 3] {
        let [red, green, blue, _] = self.at(place.x as u32, place.y as u32);
        [red, green, blue]
    }

    pub fn count(&self, test: impl Fn([u8; 4]) -> bool) -> usize {
        self.pixels.iter().filter(|&&pixel| test(pixel)).count()
    }

    pub fn opaque(&self) -> usize {
        self.count(|pixel| pixel[3] == 255)
    }

    /// The share of pixels in which a channel differs from `other`'s by more than `tolerance`.
    pub fn share_differing(&self, other: &Self, tolerance: u8) -> f64 {
        assert_eq!(self.size, other.size);
        let differ =
            |(a, b): &(&[u8; 4], &[u8; 4])| (0..4).any(|i| a[i].abs_diff(b[i]) > tolerance);
        self.pixels.iter().zip(&other.pixels).filter(differ).count() as f64
            / self.pixels.len() as f64
    }
}

/// The most that a channel is from `expected`, which is in 255ths.
pub fn distance(colour: [u8; 3], expected: DVec3) -> f64 {
    (DVec3::from(colour.map(f64::from)) - expected).abs().max_element()
}
