//! Text encodings: UTF-16 and UTF-32 become UTF-8, and names in old code pages become text.

pub(in crate::io) const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";
const MARK: u32 = 0xFEFF;

/// Converts UTF-16 or UTF-32 of either byte order, in chunks of any size.
#[derive(Clone, Default)]
pub(in crate::io) struct WideText {
    width: usize,
    big_endian: bool,
    /// The code unit being put together, and how many of its bytes have come.
    unit: u32,
    filled: usize,
    high_surrogate: u32,
    converted: Vec<u8>,
}

impl WideText {
    /// Recognises such text by its start, with or without a byte-order mark.
    pub fn detect(start: &[u8]) -> Option<Self> {
        let start = &start[..start.len().min(4096)];
        let forms = [(4, false), (4, true), (2, false), (2, true)];
        forms.into_iter().find_map(|(width, big_endian)| {
            let text = Self { width, big_endian, ..Self::default() };
            text.clone().fits(start).then_some(text)
        })
    }

    #[inline(never)]
    fn fits(mut self, start: &[u8]) -> bool {
        let (mut units, mut ascii, mut marked, mut in_padding) = (0, 0, false, false);
        for &byte in start {
            match self.add(byte) {
                None => continue,
                Some(0) => {
                    in_padding = true;
                    continue;
                }
                Some(1..9 | 0x11_0000..) => return false,
                Some(_) if in_padding => return false,
                Some(MARK) => marked |= units == 0,
                Some(unit) => ascii += usize::from(unit < 0x80),
            }
            units += 1;
        }
        // Unmarked, a few letters before zeros are more likely the header of an empty STL.
        marked || (ascii * 2 > units && units >= 4 && (units > 42 || !in_padding))
    }

    #[inline]
    fn add(&mut self, byte: u8) -> Option<u32> {
        let place = if self.big_endian { self.width - 1 - self.filled } else { self.filled };
        self.unit |= u32::from(byte) << (8 * place);
        self.filled += 1;
        (self.filled == self.width).then(|| {
            self.filled = 0;
            std::mem::take(&mut self.unit)
        })
    }

    pub fn convert(&mut self, bytes: &[u8]) -> &[u8] {
        self.converted.clear();
        for &byte in bytes {
            let code = match self.add(byte) {
                None => continue,
                Some(unit @ ..0x80) => {
                    self.converted.push(unit as u8);
                    continue;
                }
                Some(unit @ 0xD800..0xDC00) => {
                    self.high_surrogate = unit - 0xD800;
                    continue;
                }
                Some(unit @ 0xDC00..0xE000) => {
                    0x1_0000 + (self.high_surrogate << 10) + unit - 0xDC00
                }
                Some(unit) => unit,
            };
            let letter = char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
            self.converted.extend_from_slice(letter.encode_utf8(&mut [0; 4]).as_bytes());
        }
        &self.converted
    }
}

/// What Windows-1252 has where Latin-1 has control codes.
const WINDOWS_1252: &str = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

/// A name from a file as one line of text: UTF-8 if it is valid, and otherwise Windows-1252.
pub(in crate::io) fn decode_name(bytes: &[u8]) -> String {
    let mut name = String::new();
    let mut add = |letter: char| name.push(if letter.is_control() { ' ' } else { letter });
    match std::str::from_utf8(bytes) {
        Ok(text) => text.chars().for_each(add),
        Err(_) => bytes.iter().for_each(|&byte| {
            let special = WINDOWS_1252.chars().nth(usize::from(byte).wrapping_sub(0x80));
            add(special.unwrap_or(char::from(byte)));
        }),
    }
    name
}
