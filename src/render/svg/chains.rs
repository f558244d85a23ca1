//! Joining segments into lines.

use std::collections::HashMap;

use super::End;

/// Segments are joined where their ends are the very same point. Each is in one chain, turned to
/// run the chain's way.
pub(super) fn chains(segments: &[[End; 2]]) -> Vec<Vec<[End; 2]>> {
    let key = |end: &End| end.position.as_vec3().to_array().map(|x| (x + 0.0).to_bits());
    let mut meeting: HashMap<_, Vec<usize>> = HashMap::new();
    for (index, end) in segments.as_flattened().iter().enumerate() {
        meeting.entry(key(end)).or_default().push(index);
    }
    let mut is_taken = vec![false; segments.len()];
    let mut follow = |mut from: End| {
        let mut chain = Vec::new();
        while let Some(index) = meeting.get_mut(&key(&from)).and_then(Vec::pop) {
            if !std::mem::replace(&mut is_taken[index / 2], true) {
                let ends = segments[index / 2];
                chain.push([ends[index % 2], ends[1 - index % 2]]);
                from = ends[1 - index % 2];
            }
        }
        chain
    };
    let through = |&start: &End| {
        let (ahead, behind) = (follow(start), follow(start));
        behind.into_iter().rev().map(|[from, to]| [to, from]).chain(ahead).collect::<Vec<_>>()
    };
    segments.as_flattened().iter().map(through).filter(|chain| !chain.is_empty()).collect()
}
