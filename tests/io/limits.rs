//! Limits, and memory in proportion to the mesh. Allocations are counted, so nothing here is timed.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use baryview::io::ReadErrorKind::{TooLarge, Truncated};
use baryview::io::{MAX_FILE_BYTES, ReadError, Reader};
use baryview::mesh::MAX_TRIANGLES;

use crate::files::Shape;
use crate::support::{case, gzip, open, read_in_chunks, refused};

#[derive(Clone, Copy, Default)]
struct Usage {
    held: isize,
    peak: isize,
    allocations: usize,
}

thread_local! {
    static USAGE: Cell<Usage> = const { Cell::new(Usage { held: 0, peak: 0, allocations: 0 }) };
}

/// Counts for each thread. An array that grows is counted twice while it moves.
struct Counting;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Usage { held, peak, allocations } = USAGE.get();
        let held = held + layout.size() as isize;
        USAGE.set(Usage { held, peak: peak.max(held), allocations: allocations + 1 });
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        USAGE.set(Usage { held: USAGE.get().held - layout.size() as isize, ..USAGE.get() });
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn measured<T>(work: impl FnOnce() -> T) -> (T, Usage) {
    USAGE.set(Usage::default());
    (work(), USAGE.get())
}

pub fn peak_bytes<T>(work: impl FnOnce() -> T) -> (T, isize) {
    let (result, usage) = measured(work);
    (result, usage.peak)
}

fn push(bytes: &[u8], size_known: bool) -> Result<(), ReadError> {
    let mut reader =
        if size_known { Reader::new().with_size(bytes.len() as u64) } else { Reader::new() };
    reader.push(bytes)
}

/// A gzip of `start` and then so many mebibytes of `pattern`.
fn bomb(start: &[u8], pattern: &[u8], mebibytes: usize) -> Vec<u8> {
    [gzip(start), gzip(&pattern.repeat((1 << 20) / pattern.len())).repeat(mebibytes)].concat()
}

#[test]
fn reading_takes_little_memory_and_few_allocations() {
    let shape = Shape::grid(300, 200, |x, y| (x * y % 64) as f32 / 8.0);
    let triangles = shape.triangles.len();
    for (name, bytes) in shape.in_every_format() {
        for (size_known, most) in [(true, 60), (false, 65)] {
            let (result, usage) = measured(|| push(&bytes, size_known));
            result.unwrap();
            let each = usage.peak as usize / triangles;
            assert!(each < most, "{name} takes {each} bytes a triangle, size known: {size_known}");
            assert!(
                usage.allocations < triangles / 50,
                "{name} allocates {} times",
                usage.allocations
            );
        }
    }
}

#[test]
fn a_header_alone_reserves_nothing() {
    let ply = "ply\nformat binary_little_endian 1.0\nelement vertex 9000000\nproperty float x\nproperty float y\n\
        property float z\nproperty float q\nelement face 20000000\nproperty list int int vertex_indices\nend_header\n";
    for start in [ply, "OFF\n9000000 20000000 0\n", "OFF\n1 1 0\n0 0 0\n20000000 0\n"] {
        let bytes = [start.as_bytes(), &b"0 0 0\n".repeat(20_000)].concat();
        let (_, usage) = measured(|| refused(&bytes, Truncated, "shorter than its header says"));
        assert!(usage.peak < 4 << 20, "{} bytes for {start}", usage.peak);
    }
}

#[test]
fn what_is_past_a_limit_is_refused_by_its_first_block() {
    let refusal = |start: &[u8], size: u64| {
        let error = Reader::new()
            .with_size(size)
            .push(&[start, &vec![b'\n'; 1 << 16]].concat())
            .unwrap_err();
        assert_eq!(error.kind(), TooLarge);
        error.to_string()
    };
    let count = MAX_TRIANGLES as u32 + 1;
    assert!(refusal(b"v 0 0 0", MAX_FILE_BYTES + 1).contains("limit of 4 GiB"));
    assert!(refusal(format!("OFF\n3 {count} 0").as_bytes(), 1 << 30).contains("million triangles"));
    assert!(refusal(b"OFF\n99000000 1 0", 1 << 30).contains("million vertices"));
    let stl = [&[0; 80][..], &count.to_le_bytes()].concat();
    assert!(refusal(&stl, 84 + 50 * u64::from(count)).contains("million triangles"));
    const { assert!(MAX_TRIANGLES >= 20_000_000 && MAX_FILE_BYTES >= 2 << 30) };
}

#[test]
fn a_gzip_bomb_is_refused_long_before_its_end() {
    let triangle = b"v 0 0 0\nv 1 0 0\nv 0 1 0\n";
    let stl = case("stl_binary_count_zero.stl");
    for (start, pattern) in [
        (&triangle[..], &b"f 1 2 3\n"[..]),
        (triangle, b"v 0 0 0\n"),
        (triangle, b"# padding\n"),
        (b"", b" "),
        (&stl, &stl[84..134]),
    ] {
        let bytes = bomb(start, pattern, 5000);
        let mut reader = Reader::new().with_size(bytes.len() as u64);
        let (result, usage) = measured(|| reader.push(&bytes[..bytes.len() / 20]));
        assert_eq!(result.unwrap_err().kind(), TooLarge);
        assert!(usage.peak < 256 << 20, "{} bytes", usage.peak);
    }
    // Here the file's size says nothing of how much is to come.
    let comments = bomb(triangle, b"# a long and very repetitive comment\n", 5000);
    for (bytes, size_known) in [(gzip(&comments), true), (comments, false)] {
        let error = read_in_chunks(&bytes, usize::MAX, size_known).unwrap_err();
        assert!(error.to_string().contains("100 times its size"), "{error}");
    }
    // Well packed is no fault by itself.
    assert_eq!(
        open(bomb(&case("plain.obj"), b"# a long and very repetitive comment\n", 40)).face_count(),
        12
    );
}

#[test]
#[cfg(all(target_os = "linux", feature = "cli"))]
fn the_command_refuses_bombs_of_unknown_size_under_a_memory_cap() {
    use crate::command::{shell, text};
    let folder = tempfile::tempdir().unwrap();
    for pattern in [&b"v 0 0 0\n"[..], b"x"] {
        std::fs::write(folder.path().join("bomb.gz"), bomb(b"v 0 0 0\n", pattern, 5000)).unwrap();
        let output = shell(folder.path(), r#"ulimit -v 400000; exec "$0" info - < bomb.gz"#);
        assert!(
            output.status.code() == Some(1) && text(&output.stderr).contains("limit"),
            "{output:?}"
        );
    }
}

#[test]
#[cfg(all(target_os = "linux", feature = "cli"))]
fn a_mesh_that_can_be_read_but_not_repaired_under_a_memory_cap_gets_a_message() {
    use crate::command::{shell, text};
    let folder = tempfile::tempdir().unwrap();
    let bytes = Shape::grid(1000, 1000, |_, _| 0.0).binary_ply(false);
    std::fs::write(folder.path().join("large.ply"), bytes).unwrap();
    let output = shell(folder.path(), r#"ulimit -v 100000; exec "$0" info large.ply"#);
    assert_eq!(output.status.code(), Some(1), "{output:?}");
    assert!(text(&output.stderr).contains("large.ply: the mesh is too large for the memory"));
}

#[test]
fn awkward_shapes_open() {
    const COUNT: usize = 200_000;
    let rim = (0..COUNT).map(|n| (n as f64 * std::f64::consts::TAU / COUNT as f64).sin_cos());
    let vertices: String = rim.map(|(y, x)| format!("v {x} {y} 0\n")).collect();
    let corners: String = (1..=COUNT).map(|n| format!(" {n}")).collect();
    assert_eq!(open(format!("{vertices}f{corners}")).face_count(), COUNT - 2);
    assert_eq!(
        open(format!("{vertices}f{}", corners.replace(' ', " \\\n"))).face_count(),
        COUNT - 2
    );

    // Each NaN must be found again in the table that welds, or every look-up passes all before it.
    let mut shape = Shape::grid(1, 1, |_, _| 0.0);
    shape.positions.push([f32::NAN; 3]);
    shape.triangles.extend(vec![[0, 1, 4]; COUNT]);
    assert_eq!(open(shape.binary_stl()).file_vertex_count(), 5);
}
