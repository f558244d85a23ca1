//! The colours in a binary STL's attribute words, which have five bits a channel.
//!
//! | Writer | Title | Lowest bits | Top bit |
//! |---|---|---|---|
//! | VisCAM, SolidView | any | blue | set for a colour |
//! | Materialise | `COLOR=` and the object's colour | red | set for the object's colour |
//! | MeshLab | `COLOR=` and a fixed grey | red | set for a colour |

use crate::io::read::{Builder, Omission};
use crate::mesh::raw::Colour;

const TOP_BIT: u16 = 0x8000;
/// What is left by programs that fill a record with spaces.
const SPACES: u16 = 0x2020;
const MESHLAB_TITLE: &[u8] = b"COLOR=\x7F\x7F\x7F MATERIAL=";

#[derive(Default)]
pub(super) struct Colours {
    object_colour: Option<Colour>,
    has_meshlab_title: bool,
    /// Those up to the last that is not zero.
    attributes: Vec<u16>,
}

impl Colours {
    pub fn new(title: &[u8]) -> Self {
        let object_colour = title.windows(9).find_map(|bytes| match *bytes {
            [b'C', b'O', b'L', b'O', b'R', b'=', r, g, b] => Some([r, g, b, 255]),
            _ => None,
        });
        let has_meshlab_title = title.starts_with(MESHLAB_TITLE);
        Self { object_colour, has_meshlab_title, attributes: Vec::new() }
    }

    #[inline(always)]
    pub fn add(&mut self, face: usize, attribute: u16) {
        if attribute != 0 {
            self.attributes.resize(face, 0);
            self.attributes.push(attribute);
        }
    }

    pub fn finish(mut self, mesh: &mut Builder) {
        let count = mesh.raw.face_count();
        let Some(object_colour) = self.object_colour else {
            return self.finish_viscam(mesh);
        };
        // Zero is black beside other colours. On every face, it says that the words are unused.
        if self.attributes.iter().all(|&word| word == 0 || word == SPACES) {
            if !self.has_meshlab_title {
                mesh.raw.face_colours = vec![object_colour; count];
            }
            return;
        }
        self.attributes.resize(count, 0);
        let words = || self.attributes.iter().copied();
        let is_meshlab = words().all(|word| word & TOP_BIT != 0)
            && (self.has_meshlab_title || words().any(|word| word != self.attributes[0]));
        let colour = |word: u16| match is_meshlab || word & TOP_BIT == 0 {
            true => colour(word, [0, 5, 10]),
            false => object_colour,
        };
        mesh.raw.face_colours = words().map(colour).collect();
    }

    fn finish_viscam(&self, mesh: &mut Builder) {
        let words = || self.attributes.iter().copied();
        if words().any(|word| word & TOP_BIT != 0) {
            let colour = |word| if word & TOP_BIT == 0 { [0; 4] } else { colour(word, [10, 5, 0]) };
            mesh.raw.face_colours = words().map(colour).collect();
        }
        if words().any(|word| word & TOP_BIT == 0 && word != 0 && word != SPACES) {
            mesh.omissions.add(Omission::Attributes);
        }
    }
}

/// `shifts` are those of red, green and blue.
fn colour(word: u16, shifts: [u16; 3]) -> Colour {
    let [r, g, b] = shifts.map(|shift| ((word >> shift & 31) * 255 / 31) as u8);
    [r, g, b, 255]
}
