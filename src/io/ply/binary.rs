//! Binary PLY data, with fast paths for bare positions and bare triangles.

use glam::DVec3;

use super::body::Body;
use super::layout::{Field, Kind, Role};
use crate::io::decode::Scalar;
use crate::io::read::{Builder, Input, Result};

pub(super) fn parse(
    body: &mut Body,
    big_endian: bool,
    input: &mut Input,
    mesh: &mut Builder,
) -> Result {
    loop {
        if body.is_between_records() && !big_endian {
            whole_records(body, input, mesh)?;
        }
        let Some(scalar) = body.next_scalar() else { return Ok(()) };
        let Some(value) = scalar.read(input.rest(), big_endian) else { return Ok(()) };
        body.take(value, mesh)?;
        input.at += scalar.size();
    }
}

/// Takes as many records as there are of the shapes that have a fast path.
#[inline(always)]
fn whole_records(body: &mut Body, input: &mut Input, mesh: &mut Builder) -> Result {
    let Some((layout, left)) = body.current() else { return Ok(()) };
    let left = left.min(input.rest().len() as u64) as usize;
    let taken = match (layout.kind, &layout.fields[..]) {
        (Kind::Vertices, fields) if layout.is_bare => positions(fields, left, input, mesh)?,
        (
            Kind::Faces,
            [Field { length: Some(Scalar::U8), scalar: Scalar::I32 | Scalar::U32, .. }],
        ) => faces(body.vertex_count as u32, left, input, mesh)?,
        _ => 0,
    };
    if taken > 0 {
        body.count_records(taken as u64, mesh);
    }
    Ok(())
}

/// Whether records are x, y and z of one floating type, and then only what is ignored.
pub(super) fn is_bare_position(fields: &[Field]) -> bool {
    fields.len() >= 3
        && fields.iter().enumerate().all(|(index, field)| match index {
            ..3 => {
                field.role == Role::Slot(index)
                    && field.scalar == fields[0].scalar
                    && !field.scalar.is_integer()
            }
            _ => field.role == Role::Ignored && field.length.is_none(),
        })
}

#[inline(never)]
fn positions(
    fields: &[Field],
    most: usize,
    input: &mut Input,
    mesh: &mut Builder,
) -> Result<usize> {
    let stride: usize = fields.iter().map(|field| field.scalar.size()).sum();
    let count = most.min(input.rest().len() / stride);
    let records = input.rest()[..count * stride].chunks_exact(stride);
    mesh.make_room_for_vertices(count)?;
    if fields[0].scalar == Scalar::F32 {
        mesh.raw.positions.extend(records.map(|record| {
            let coordinate = |axis: usize| f32::from_le_bytes(record.as_chunks().0[axis]).into();
            DVec3::new(coordinate(0), coordinate(1), coordinate(2))
        }));
    } else {
        mesh.raw.positions.extend(records.map(|record| {
            let coordinate = |axis: usize| f64::from_le_bytes(record.as_chunks().0[axis]);
            DVec3::new(coordinate(0), coordinate(1), coordinate(2))
        }));
    }
    input.at += count * stride;
    Ok(count)
}

/// Stops before a polygon or an index out of range, and leaves those to the general path.
#[inline(never)]
fn faces(vertex_count: u32, most: usize, input: &mut Input, mesh: &mut Builder) -> Result<usize> {
    let records: &[[u8; 13]] = input.rest().as_chunks().0;
    let records = &records[..most.min(records.len())];
    let corners = |record: &[u8; 13]| {
        let corner = |n: usize| u32::from_le_bytes(record[1..].as_chunks().0[n]);
        [corner(0), corner(1), corner(2)]
    };
    let is_plain = |record: &[u8; 13]| {
        let [a, b, c] = corners(record);
        record[0] == 3 && a.max(b).max(c) < vertex_count
    };
    let count = records.iter().position(|record| !is_plain(record)).unwrap_or(records.len());
    mesh.add_triangles(records[..count].iter().map(corners))?;
    input.at += count * 13;
    Ok(count)
}
