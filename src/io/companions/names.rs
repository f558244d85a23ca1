//! Paths as files spell them, on any system.

use crate::io::read::{decode_name, listed};

const SEPARATORS: [char; 2] = ['/', '\\'];

pub(in crate::io) fn last_part(path: &str) -> &str {
    path.rsplit(SEPARATORS).next().unwrap_or(path)
}

/// With its final separator, or empty.
pub(in crate::io) fn folder_of(path: &str) -> &str {
    &path[..path.len() - last_part(path).len()]
}

/// With `/` between its parts, and none that is empty, `.` or `..`.
pub(in crate::io) fn tidy(path: &str) -> String {
    let parts = path.split(SEPARATORS).filter(|part| !matches!(*part, "" | "." | ".."));
    parts.collect::<Vec<_>>().join("/")
}

/// The tidy path that `name` means in `folder`. An absolute path, an address, and a path that
/// climbs out of the store count only by their last part.
pub(in crate::io) fn resolve(folder: &str, name: &str) -> String {
    // After a colon, a drive's letter would still be absolute on Windows.
    let by_last_part =
        || tidy(&[folder, last_part(name).rsplit(':').next().unwrap_or("")].concat());
    if name.starts_with(SEPARATORS) || name.contains(':') {
        return by_last_part();
    }
    let mut parts = Vec::new();
    for part in folder.split('/').chain(name.split(SEPARATORS)) {
        match part {
            "" | "." => {}
            ".." if parts.pop().is_none() => return by_last_part(),
            ".." => {}
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

/// What macOS and version control leave in a folder.
pub(in crate::io) fn is_litter(path: &str) -> bool {
    let is_litter = |part: &str| {
        part.starts_with("._") || matches!(part, "__MACOSX" | ".DS_Store" | ".git" | "Thumbs.db")
    };
    path.split('/').any(is_litter)
}

/// A `%` that starts no escape stands for itself.
pub(in crate::io) fn percent_decoded(text: &str) -> String {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let (mut bytes, mut rest) = (Vec::new(), text.as_bytes());
    while let [first, after @ ..] = rest {
        let escape = match *rest {
            [b'%', high, low, ..] => digit(high).zip(digit(low)),
            _ => None,
        };
        bytes.push(escape.map_or(*first, |(high, low)| (16 * high + low) as u8));
        rest = &after[if escape.is_some() { 2 } else { 0 }..];
    }
    decode_name(&bytes)
}

/// Names from a file, fit for a message: `“a”, “b” and 3 more`.
pub(in crate::io) fn quoted<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    const MOST: usize = 8;
    const LONGEST: usize = 100;
    let mut names = names.into_iter();
    let quote = |name: &str| {
        let end = name.char_indices().nth(LONGEST).map_or(name.len(), |(at, _)| at);
        let more = if end < name.len() { "…" } else { "" };
        format!("“{}{more}”", decode_name(&name.as_bytes()[..end]))
    };
    let mut shown: Vec<String> = names.by_ref().take(MOST).map(quote).collect();
    if let count @ 1.. = names.count() {
        shown.push(format!("{count} more"));
    }
    listed(&shown.iter().map(String::as_str).collect::<Vec<_>>())
}
