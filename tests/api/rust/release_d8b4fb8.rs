//! Written by `cargo xtask record-api d8b4fb8`.

const _: () = {
    use baryview;
};
const _: () = {
    use baryview::Element;
};
const _: () = assert!(baryview::Element::Vertex as i128 == 0);
const _: () = assert!(baryview::Element::Edge as i128 == 1);
const _: () = assert!(baryview::Element::Face as i128 == 2);
fn check5(value: &baryview::Element) {
    match value {
        baryview::Element::Vertex => {}
        baryview::Element::Edge => {}
        baryview::Element::Face => {}
    }
}
fn check6(value: baryview::Element) -> impl std::marker::Send {
    value
}
fn check7(value: baryview::Element) -> impl std::marker::Sync {
    value
}
fn check8(value: baryview::Element) -> impl std::marker::Unpin {
    value
}
fn check9(value: baryview::Element) -> impl std::panic::UnwindSafe {
    value
}
fn check10(value: baryview::Element) -> impl std::panic::RefUnwindSafe {
    value
}
fn check11(value: baryview::Element) -> impl std::clone::Clone {
    value
}
fn check12(value: baryview::Element) -> impl std::marker::Copy {
    value
}
fn check13(value: baryview::Element) -> impl std::fmt::Debug {
    value
}
fn check14(value: baryview::Element) -> impl std::cmp::PartialEq {
    value
}
fn check15(value: baryview::Element) -> impl std::cmp::Eq {
    value
}
fn check16(value: baryview::Element) -> impl std::hash::Hash {
    value
}
fn check17(value: baryview::Element) -> impl serde::Serialize {
    value
}
fn check18<'de>(value: baryview::Element) -> impl serde::Deserialize<'de> {
    value
}
const _: () = {
    use baryview::Geometry;
};
fn check20<M>(value: &baryview::Geometry<M>) {
    match value {
        baryview::Geometry { .. } => {}
    }
}
fn check21<M: std::borrow::Borrow<baryview::Mesh>>(a0: M) -> (baryview::Geometry<M>,) {
    exactly!(<baryview::Geometry<M>>::new(a0))
}
fn check22<M: std::borrow::Borrow<baryview::Mesh>>(
    a0: M,
    a1: baryview::geometry::Options,
) -> (baryview::Geometry<M>,) {
    exactly!(<baryview::Geometry<M>>::with_options(a0, a1))
}
fn check23<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::Mesh,) {
    method!(baryview::Geometry<M>, mesh(a0))
}
fn check24<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (baryview::geometry::Options,) {
    method!(baryview::Geometry<M>, options(a0))
}
fn check25<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this mut baryview::Geometry<M>,
    a1: baryview::geometry::Options,
) -> ((),) {
    method!(baryview::Geometry<M>, set_options(a0, a1))
}
fn check26<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: baryview::Quantity,
) -> (&'this [f64],) {
    method!(baryview::Geometry<M>, values(a0, a1))
}
fn check27<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, [f64; 3]>,) {
    method!(baryview::Geometry<M>, vertex_normals(a0))
}
fn check28<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: baryview::mesh::FaceId,
) -> ([f64; 3],) {
    method!(baryview::Geometry<M>, face_normal(a0, a1))
}
fn check29<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: baryview::mesh::EdgeId,
) -> ([f64; 3],) {
    method!(baryview::Geometry<M>, edge_normal(a0, a1))
}
fn check30<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: f64,
) -> (baryview::mesh::Field<baryview::mesh::FaceId, [[f32; 3]; 3]>,) {
    method!(baryview::Geometry<M>, corner_normals(a0, a1))
}
fn check31<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: f64,
    a2: u32,
) -> (baryview::mesh::Field<baryview::mesh::FaceId, [[f32; 3]; 3]>,) {
    method!(baryview::Geometry<M>, smoothed_normals(a0, a1, a2))
}
fn check32<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (baryview::mesh::Field<baryview::mesh::VertexId, [f64; 3]>,) {
    method!(baryview::Geometry<M>, vertex_mean_vectors(a0))
}
fn check33<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (baryview::mesh::Field<baryview::mesh::EdgeId, [f64; 3]>,) {
    method!(baryview::Geometry<M>, edge_mean_vectors(a0))
}
fn check34<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: baryview::Element,
) -> (std::vec::Vec<f64>,) {
    method!(baryview::Geometry<M>, region_areas(a0, a1))
}
fn check35<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: baryview::Element,
    a2: &[f64],
) -> (std::vec::Vec<f64>,) {
    method!(baryview::Geometry<M>, to_vertices(a0, a1, a2))
}
fn check36<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, angle_defect(a0))
}
fn check37<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, gaussian(a0))
}
fn check38<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, mean(a0))
}
fn check39<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, mean_integral(a0))
}
fn check40<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, mean_dihedral(a0))
}
fn check41<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, k1(a0))
}
fn check42<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, k2(a0))
}
fn check43<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, shape_index(a0))
}
fn check44<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, curvedness(a0))
}
fn check45<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, valence(a0))
}
fn check46<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, vertex_area(a0))
}
fn check47<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::EdgeId, f64>,) {
    method!(baryview::Geometry<M>, edge_mean_integral(a0))
}
fn check48<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::EdgeId, f64>,) {
    method!(baryview::Geometry<M>, edge_mean(a0))
}
fn check49<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::EdgeId, f64>,) {
    method!(baryview::Geometry<M>, dihedral(a0))
}
fn check50<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::EdgeId, f64>,) {
    method!(baryview::Geometry<M>, edge_length(a0))
}
fn check51<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, face_area(a0))
}
fn check52<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, min_angle(a0))
}
fn check53<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, aspect_ratio(a0))
}
fn check54<M>(value: baryview::Geometry<M>) -> impl std::marker::Send
where
    M: std::marker::Send,
{
    value
}
fn check55<M>(value: baryview::Geometry<M>) -> impl std::marker::Sync
where
    M: std::marker::Sync,
{
    value
}
fn check56<M>(value: baryview::Geometry<M>) -> impl std::marker::Unpin
where
    M: std::marker::Unpin,
{
    value
}
fn check57<M>(value: baryview::Geometry<M>) -> impl std::panic::UnwindSafe
where
    M: std::panic::UnwindSafe,
{
    value
}
fn check58<M>(value: baryview::Geometry<M>) -> impl std::panic::RefUnwindSafe
where
    M: std::panic::RefUnwindSafe,
{
    value
}
fn check59<M: std::fmt::Debug>(value: baryview::Geometry<M>) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::Mesh;
};
fn check61(value: &baryview::Mesh) {
    match value {
        baryview::Mesh { .. } => {}
    }
}
fn check62<'this>(a0: &'this baryview::Mesh) -> (&'this [[u32; 2]],) {
    method!(baryview::Mesh, edges(a0))
}
fn check63<'this>(
    a0: &'this baryview::Mesh,
    a1: baryview::mesh::EdgeId,
) -> ([baryview::mesh::VertexId; 2],) {
    method!(baryview::Mesh, edge_vertices(a0, a1))
}
fn check64<'this>(
    a0: &'this baryview::Mesh,
    a1: baryview::mesh::VertexId,
    a2: baryview::mesh::VertexId,
) -> (std::option::Option<baryview::mesh::EdgeId>,) {
    method!(baryview::Mesh, find_edge(a0, a1, a2))
}
fn check65<'this>(
    a0: &'this baryview::Mesh,
    a1: baryview::mesh::EdgeId,
) -> (baryview::mesh::EdgeKind,) {
    method!(baryview::Mesh, edge_kind(a0, a1))
}
fn check66<'this>(
    a0: &'this baryview::Mesh,
    a1: baryview::mesh::EdgeId,
) -> (
    impl std::iter::Iterator<Item = baryview::mesh::FaceId>
    + Send
    + Sync
    + Unpin
    + std::panic::UnwindSafe
    + std::panic::RefUnwindSafe,
) {
    method!(baryview::Mesh, edge_faces(a0, a1))
}
fn check67<'this>(a0: &'this baryview::Mesh) -> (&'this [[u32; 3]],) {
    method!(baryview::Mesh, face_edges(a0))
}
fn check68(
    a0: &[[f64; 3]],
    a1: &[[u32; 3]],
) -> (std::result::Result<baryview::Mesh, baryview::mesh::MeshError>,) {
    exactly!(<baryview::Mesh>::new(a0, a1))
}
fn check69<'this>(a0: &'this baryview::Mesh) -> (&'this [[f64; 3]],) {
    method!(baryview::Mesh, positions(a0))
}
fn check70<'this>(a0: &'this baryview::Mesh) -> (&'this [[u32; 3]],) {
    method!(baryview::Mesh, triangles(a0))
}
fn check71<'this>(a0: &'this baryview::Mesh) -> (usize,) {
    method!(baryview::Mesh, vertex_count(a0))
}
fn check72<'this>(a0: &'this baryview::Mesh) -> (usize,) {
    method!(baryview::Mesh, edge_count(a0))
}
fn check73<'this>(a0: &'this baryview::Mesh) -> (usize,) {
    method!(baryview::Mesh, face_count(a0))
}
fn check74<'this>(a0: &'this baryview::Mesh, a1: baryview::Element) -> (usize,) {
    method!(baryview::Mesh, count(a0, a1))
}
fn check75<'this>(
    a0: &'this baryview::Mesh,
) -> (
    impl std::iter::ExactSizeIterator<Item = baryview::mesh::VertexId>
    + use<>
    + Send
    + Sync
    + Unpin
    + std::panic::UnwindSafe
    + std::panic::RefUnwindSafe,
) {
    method!(baryview::Mesh, vertex_ids(a0))
}
fn check76<'this>(
    a0: &'this baryview::Mesh,
) -> (
    impl std::iter::ExactSizeIterator<Item = baryview::mesh::EdgeId>
    + use<>
    + Send
    + Sync
    + Unpin
    + std::panic::UnwindSafe
    + std::panic::RefUnwindSafe,
) {
    method!(baryview::Mesh, edge_ids(a0))
}
fn check77<'this>(
    a0: &'this baryview::Mesh,
) -> (
    impl std::iter::ExactSizeIterator<Item = baryview::mesh::FaceId>
    + use<>
    + Send
    + Sync
    + Unpin
    + std::panic::UnwindSafe
    + std::panic::RefUnwindSafe,
) {
    method!(baryview::Mesh, face_ids(a0))
}
fn check78<'this>(a0: &'this baryview::Mesh, a1: baryview::mesh::VertexId) -> ([f64; 3],) {
    method!(baryview::Mesh, position(a0, a1))
}
fn check79<'this>(
    a0: &'this baryview::Mesh,
    a1: baryview::mesh::FaceId,
) -> ([baryview::mesh::VertexId; 3],) {
    method!(baryview::Mesh, face_vertices(a0, a1))
}
fn check80<'this>(a0: &'this baryview::Mesh, a1: baryview::mesh::VertexId) -> (bool,) {
    method!(baryview::Mesh, is_boundary_vertex(a0, a1))
}
fn check81<'this>(a0: &'this baryview::Mesh, a1: baryview::mesh::VertexId) -> (bool,) {
    method!(baryview::Mesh, is_manifold_vertex(a0, a1))
}
fn check82<'this>(a0: &'this baryview::Mesh) -> (baryview::mesh::Bounds,) {
    method!(baryview::Mesh, bounds(a0))
}
fn check83<'this>(a0: &'this baryview::Mesh) -> (baryview::mesh::Health,) {
    method!(baryview::Mesh, health(a0))
}
fn check84<'this>(a0: &'this baryview::Mesh, a1: baryview::mesh::VertexId) -> (usize,) {
    method!(baryview::Mesh, file_vertex(a0, a1))
}
fn check85<'this>(a0: &'this baryview::Mesh, a1: baryview::mesh::FaceId) -> (usize,) {
    method!(baryview::Mesh, file_face(a0, a1))
}
fn check86<'this>(a0: &'this baryview::Mesh) -> (usize,) {
    method!(baryview::Mesh, file_vertex_count(a0))
}
fn check87<'this>(a0: &'this baryview::Mesh) -> (usize,) {
    method!(baryview::Mesh, file_face_count(a0))
}
fn check88<'this>(
    a0: &'this baryview::Mesh,
    a1: usize,
) -> (std::option::Option<baryview::mesh::VertexId>,) {
    method!(baryview::Mesh, vertex_of_file(a0, a1))
}
fn check89<'this>(a0: &'this baryview::Mesh) -> (std::option::Option<&'this [[u8; 4]]>,) {
    method!(baryview::Mesh, vertex_colours(a0))
}
fn check90<'this>(a0: &'this baryview::Mesh) -> (std::option::Option<&'this [[u8; 4]]>,) {
    method!(baryview::Mesh, face_colours(a0))
}
fn check91<'this>(a0: &'this baryview::Mesh) -> (&'this [baryview::mesh::Property],) {
    method!(baryview::Mesh, properties(a0))
}
fn check92<'this>(a0: &'this baryview::Mesh) -> (&'this [std::string::String],) {
    method!(baryview::Mesh, warnings(a0))
}
fn check93<'this>(a0: &'this baryview::Mesh) -> (&'this [std::string::String],) {
    method!(baryview::Mesh, repairs(a0))
}
fn check94(value: baryview::Mesh) -> impl std::marker::Send {
    value
}
fn check95(value: baryview::Mesh) -> impl std::marker::Sync {
    value
}
fn check96(value: baryview::Mesh) -> impl std::marker::Unpin {
    value
}
fn check97(value: baryview::Mesh) -> impl std::panic::UnwindSafe {
    value
}
fn check98(value: baryview::Mesh) -> impl std::panic::RefUnwindSafe {
    value
}
fn check99(value: baryview::Mesh) -> impl std::clone::Clone {
    value
}
fn check100(value: baryview::Mesh) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::Quantity;
};
const _: () = assert!(baryview::Quantity::AngleDefect as i128 == 0);
const _: () = assert!(baryview::Quantity::Gaussian as i128 == 1);
const _: () = assert!(baryview::Quantity::Mean as i128 == 2);
const _: () = assert!(baryview::Quantity::MeanIntegral as i128 == 3);
const _: () = assert!(baryview::Quantity::MeanDihedral as i128 == 4);
const _: () = assert!(baryview::Quantity::K1 as i128 == 5);
const _: () = assert!(baryview::Quantity::K2 as i128 == 6);
const _: () = assert!(baryview::Quantity::ShapeIndex as i128 == 7);
const _: () = assert!(baryview::Quantity::Curvedness as i128 == 8);
const _: () = assert!(baryview::Quantity::Valence as i128 == 9);
const _: () = assert!(baryview::Quantity::VertexArea as i128 == 10);
const _: () = assert!(baryview::Quantity::EdgeMeanIntegral as i128 == 11);
const _: () = assert!(baryview::Quantity::EdgeMean as i128 == 12);
const _: () = assert!(baryview::Quantity::Dihedral as i128 == 13);
const _: () = assert!(baryview::Quantity::EdgeLength as i128 == 14);
const _: () = assert!(baryview::Quantity::FaceArea as i128 == 15);
const _: () = assert!(baryview::Quantity::MinAngle as i128 == 16);
const _: () = assert!(baryview::Quantity::AspectRatio as i128 == 17);
fn check120(value: &baryview::Quantity) {
    match value {
        baryview::Quantity::AngleDefect => {}
        baryview::Quantity::Gaussian => {}
        baryview::Quantity::Mean => {}
        baryview::Quantity::MeanIntegral => {}
        baryview::Quantity::MeanDihedral => {}
        baryview::Quantity::K1 => {}
        baryview::Quantity::K2 => {}
        baryview::Quantity::ShapeIndex => {}
        baryview::Quantity::Curvedness => {}
        baryview::Quantity::Valence => {}
        baryview::Quantity::VertexArea => {}
        baryview::Quantity::EdgeMeanIntegral => {}
        baryview::Quantity::EdgeMean => {}
        baryview::Quantity::Dihedral => {}
        baryview::Quantity::EdgeLength => {}
        baryview::Quantity::FaceArea => {}
        baryview::Quantity::MinAngle => {}
        baryview::Quantity::AspectRatio => {}
        _ => {}
    }
}
const _: (&[baryview::Quantity],) = exactly!(<baryview::Quantity>::ALL);
fn check122(a0: baryview::Quantity) -> (&'static str,) {
    method!(baryview::Quantity, name(a0))
}
fn check123(a0: &str) -> (std::option::Option<baryview::Quantity>,) {
    exactly!(<baryview::Quantity>::from_name(a0))
}
fn check124(a0: baryview::Quantity) -> (&'static str,) {
    method!(baryview::Quantity, label(a0))
}
fn check125(a0: baryview::Quantity) -> (baryview::Element,) {
    method!(baryview::Quantity, on(a0))
}
fn check126(a0: baryview::Quantity) -> (i32,) {
    method!(baryview::Quantity, length_power(a0))
}
fn check127(a0: baryview::Quantity) -> (bool,) {
    method!(baryview::Quantity, is_signed(a0))
}
fn check128(a0: baryview::Quantity) -> (bool,) {
    method!(baryview::Quantity, is_angle(a0))
}
fn check129(value: baryview::Quantity) -> impl std::marker::Send {
    value
}
fn check130(value: baryview::Quantity) -> impl std::marker::Sync {
    value
}
fn check131(value: baryview::Quantity) -> impl std::marker::Unpin {
    value
}
fn check132(value: baryview::Quantity) -> impl std::panic::UnwindSafe {
    value
}
fn check133(value: baryview::Quantity) -> impl std::panic::RefUnwindSafe {
    value
}
fn check134(value: baryview::Quantity) -> impl std::clone::Clone {
    value
}
fn check135(value: baryview::Quantity) -> impl std::marker::Copy {
    value
}
fn check136(value: baryview::Quantity) -> impl std::fmt::Debug {
    value
}
fn check137(value: baryview::Quantity) -> impl std::cmp::PartialEq {
    value
}
fn check138(value: baryview::Quantity) -> impl std::cmp::Eq {
    value
}
fn check139(value: baryview::Quantity) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::Sample;
};
const _: () = assert!(baryview::Sample::Icosahedron as i128 == 0);
const _: () = assert!(baryview::Sample::Sphere as i128 == 1);
const _: () = assert!(baryview::Sample::Torus as i128 == 2);
const _: () = assert!(baryview::Sample::Saddle as i128 == 3);
const _: () = assert!(baryview::Sample::Pretzel as i128 == 4);
const _: () = assert!(baryview::Sample::Bracket as i128 == 5);
const _: () = assert!(baryview::Sample::Relief as i128 == 6);
fn check148(value: &baryview::Sample) {
    match value {
        baryview::Sample::Icosahedron => {}
        baryview::Sample::Sphere => {}
        baryview::Sample::Torus => {}
        baryview::Sample::Saddle => {}
        baryview::Sample::Pretzel => {}
        baryview::Sample::Bracket => {}
        baryview::Sample::Relief => {}
        _ => {}
    }
}
const _: (&[baryview::Sample],) = exactly!(<baryview::Sample>::ALL);
fn check150(a0: baryview::Sample) -> (&'static str,) {
    method!(baryview::Sample, name(a0))
}
fn check151(a0: &str) -> (std::option::Option<baryview::Sample>,) {
    exactly!(<baryview::Sample>::from_name(a0))
}
fn check152(a0: baryview::Sample) -> (baryview::Mesh,) {
    method!(baryview::Sample, build(a0))
}
fn check153(value: baryview::Sample) -> impl std::marker::Send {
    value
}
fn check154(value: baryview::Sample) -> impl std::marker::Sync {
    value
}
fn check155(value: baryview::Sample) -> impl std::marker::Unpin {
    value
}
fn check156(value: baryview::Sample) -> impl std::panic::UnwindSafe {
    value
}
fn check157(value: baryview::Sample) -> impl std::panic::RefUnwindSafe {
    value
}
fn check158(value: baryview::Sample) -> impl std::clone::Clone {
    value
}
fn check159(value: baryview::Sample) -> impl std::marker::Copy {
    value
}
fn check160(value: baryview::Sample) -> impl std::fmt::Debug {
    value
}
fn check161(value: baryview::Sample) -> impl std::default::Default {
    value
}
fn check162(value: baryview::Sample) -> impl std::cmp::PartialEq {
    value
}
fn check163(value: baryview::Sample) -> impl std::cmp::Eq {
    value
}
fn check164(value: baryview::Sample) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::geometry;
};
const _: () = {
    use baryview::geometry::Geometry;
};
const _: () = {
    use baryview::geometry::NormalWeighting;
};
const _: () = assert!(baryview::geometry::NormalWeighting::Angle as i128 == 0);
const _: () = assert!(baryview::geometry::NormalWeighting::Area as i128 == 1);
const _: () = assert!(baryview::geometry::NormalWeighting::Uniform as i128 == 2);
fn check171(value: &baryview::geometry::NormalWeighting) {
    match value {
        baryview::geometry::NormalWeighting::Angle => {}
        baryview::geometry::NormalWeighting::Area => {}
        baryview::geometry::NormalWeighting::Uniform => {}
        _ => {}
    }
}
const _: (&[baryview::geometry::NormalWeighting],) =
    exactly!(<baryview::geometry::NormalWeighting>::ALL);
fn check173(a0: baryview::geometry::NormalWeighting) -> (&'static str,) {
    method!(baryview::geometry::NormalWeighting, name(a0))
}
fn check174(a0: &str) -> (std::option::Option<baryview::geometry::NormalWeighting>,) {
    exactly!(<baryview::geometry::NormalWeighting>::from_name(a0))
}
fn check175(value: baryview::geometry::NormalWeighting) -> impl std::marker::Send {
    value
}
fn check176(value: baryview::geometry::NormalWeighting) -> impl std::marker::Sync {
    value
}
fn check177(value: baryview::geometry::NormalWeighting) -> impl std::marker::Unpin {
    value
}
fn check178(value: baryview::geometry::NormalWeighting) -> impl std::panic::UnwindSafe {
    value
}
fn check179(value: baryview::geometry::NormalWeighting) -> impl std::panic::RefUnwindSafe {
    value
}
fn check180(value: baryview::geometry::NormalWeighting) -> impl std::clone::Clone {
    value
}
fn check181(value: baryview::geometry::NormalWeighting) -> impl std::marker::Copy {
    value
}
fn check182(value: baryview::geometry::NormalWeighting) -> impl std::fmt::Debug {
    value
}
fn check183(value: baryview::geometry::NormalWeighting) -> impl std::default::Default {
    value
}
fn check184(value: baryview::geometry::NormalWeighting) -> impl std::cmp::PartialEq {
    value
}
fn check185(value: baryview::geometry::NormalWeighting) -> impl std::cmp::Eq {
    value
}
fn check186(value: baryview::geometry::NormalWeighting) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::geometry::Options;
};
fn check188(value: &baryview::geometry::Options) {
    match value {
        baryview::geometry::Options { area: f0, weighting: f1, smooth: f2, .. } => {
            let _: (&baryview::geometry::VertexArea,) = exactly!(f0);
            let _: (&baryview::geometry::NormalWeighting,) = exactly!(f1);
            let _: (&u32,) = exactly!(f2);
        }
    }
}
fn check189(
    a0: baryview::geometry::Options,
    a1: baryview::geometry::VertexArea,
) -> (baryview::geometry::Options,) {
    method!(baryview::geometry::Options, with_area(a0, a1))
}
fn check190(
    a0: baryview::geometry::Options,
    a1: baryview::geometry::NormalWeighting,
) -> (baryview::geometry::Options,) {
    method!(baryview::geometry::Options, with_weighting(a0, a1))
}
fn check191(a0: baryview::geometry::Options, a1: u32) -> (baryview::geometry::Options,) {
    method!(baryview::geometry::Options, with_smooth(a0, a1))
}
fn check192(value: baryview::geometry::Options) -> impl std::marker::Send {
    value
}
fn check193(value: baryview::geometry::Options) -> impl std::marker::Sync {
    value
}
fn check194(value: baryview::geometry::Options) -> impl std::marker::Unpin {
    value
}
fn check195(value: baryview::geometry::Options) -> impl std::panic::UnwindSafe {
    value
}
fn check196(value: baryview::geometry::Options) -> impl std::panic::RefUnwindSafe {
    value
}
fn check197(value: baryview::geometry::Options) -> impl std::clone::Clone {
    value
}
fn check198(value: baryview::geometry::Options) -> impl std::marker::Copy {
    value
}
fn check199(value: baryview::geometry::Options) -> impl std::fmt::Debug {
    value
}
fn check200(value: baryview::geometry::Options) -> impl std::default::Default {
    value
}
fn check201(value: baryview::geometry::Options) -> impl std::cmp::PartialEq {
    value
}
const _: () = {
    use baryview::geometry::Quantity;
};
const _: () = {
    use baryview::geometry::VertexArea;
};
const _: () = assert!(baryview::geometry::VertexArea::Mixed as i128 == 0);
const _: () = assert!(baryview::geometry::VertexArea::Barycentric as i128 == 1);
const _: () = assert!(baryview::geometry::VertexArea::Voronoi as i128 == 2);
fn check207(value: &baryview::geometry::VertexArea) {
    match value {
        baryview::geometry::VertexArea::Mixed => {}
        baryview::geometry::VertexArea::Barycentric => {}
        baryview::geometry::VertexArea::Voronoi => {}
        _ => {}
    }
}
const _: (&[baryview::geometry::VertexArea],) = exactly!(<baryview::geometry::VertexArea>::ALL);
fn check209(a0: baryview::geometry::VertexArea) -> (&'static str,) {
    method!(baryview::geometry::VertexArea, name(a0))
}
fn check210(a0: &str) -> (std::option::Option<baryview::geometry::VertexArea>,) {
    exactly!(<baryview::geometry::VertexArea>::from_name(a0))
}
fn check211(value: baryview::geometry::VertexArea) -> impl std::marker::Send {
    value
}
fn check212(value: baryview::geometry::VertexArea) -> impl std::marker::Sync {
    value
}
fn check213(value: baryview::geometry::VertexArea) -> impl std::marker::Unpin {
    value
}
fn check214(value: baryview::geometry::VertexArea) -> impl std::panic::UnwindSafe {
    value
}
fn check215(value: baryview::geometry::VertexArea) -> impl std::panic::RefUnwindSafe {
    value
}
fn check216(value: baryview::geometry::VertexArea) -> impl std::clone::Clone {
    value
}
fn check217(value: baryview::geometry::VertexArea) -> impl std::marker::Copy {
    value
}
fn check218(value: baryview::geometry::VertexArea) -> impl std::fmt::Debug {
    value
}
fn check219(value: baryview::geometry::VertexArea) -> impl std::default::Default {
    value
}
fn check220(value: baryview::geometry::VertexArea) -> impl std::cmp::PartialEq {
    value
}
fn check221(value: baryview::geometry::VertexArea) -> impl std::cmp::Eq {
    value
}
fn check222(value: baryview::geometry::VertexArea) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::io;
};
const _: () = {
    use baryview::io::Export;
};
fn check225<'a>(value: &baryview::io::Export<'a>) {
    match value {
        baryview::io::Export { .. } => {}
    }
}
fn check226<'a, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'a baryview::Geometry<M>,
) -> (baryview::io::Export<'a>,) {
    exactly!(<baryview::io::Export<'a>>::new::<M>(a0))
}
fn check227<'a>(
    a0: baryview::io::Export<'a>,
    a1: &'a [baryview::Quantity],
) -> (baryview::io::Export<'a>,) {
    method!(baryview::io::Export<'a>, with_quantities(a0, a1))
}
fn check228<'a>(
    a0: baryview::io::Export<'a>,
    a1: &'a str,
    a2: baryview::Element,
    a3: &'a [f64],
) -> (baryview::io::Export<'a>,) {
    method!(baryview::io::Export<'a>, with_column(a0, a1, a2, a3))
}
fn check229<'this, 'a>(
    a0: &'this baryview::io::Export<'a>,
    a1: baryview::Element,
    a2: impl std::io::Write,
) -> (std::io::Result<()>,) {
    method!(baryview::io::Export<'a>, write_csv(a0, a1, a2))
}
fn check230<'this, 'a>(
    a0: &'this baryview::io::Export<'a>,
    a1: impl std::io::Write,
) -> (std::io::Result<()>,) {
    method!(baryview::io::Export<'a>, write_ply(a0, a1))
}
fn check231<'a>(value: baryview::io::Export<'a>) -> impl std::marker::Unpin {
    value
}
fn check232(value: baryview::io::Export<'_>) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::io::Format;
};
const _: () = assert!(baryview::io::Format::Obj as i128 == 0);
const _: () = assert!(baryview::io::Format::Stl as i128 == 1);
const _: () = assert!(baryview::io::Format::Ply as i128 == 2);
const _: () = assert!(baryview::io::Format::Off as i128 == 3);
fn check238(value: &baryview::io::Format) {
    match value {
        baryview::io::Format::Obj => {}
        baryview::io::Format::Stl => {}
        baryview::io::Format::Ply => {}
        baryview::io::Format::Off => {}
        _ => {}
    }
}
fn check239(a0: baryview::io::Format) -> (&'static str,) {
    method!(baryview::io::Format, name(a0))
}
fn check240(value: baryview::io::Format) -> impl std::marker::Send {
    value
}
fn check241(value: baryview::io::Format) -> impl std::marker::Sync {
    value
}
fn check242(value: baryview::io::Format) -> impl std::marker::Unpin {
    value
}
fn check243(value: baryview::io::Format) -> impl std::panic::UnwindSafe {
    value
}
fn check244(value: baryview::io::Format) -> impl std::panic::RefUnwindSafe {
    value
}
fn check245(value: baryview::io::Format) -> impl std::clone::Clone {
    value
}
fn check246(value: baryview::io::Format) -> impl std::marker::Copy {
    value
}
fn check247(value: baryview::io::Format) -> impl std::fmt::Debug {
    value
}
fn check248(value: baryview::io::Format) -> impl std::cmp::PartialEq {
    value
}
fn check249(value: baryview::io::Format) -> impl std::cmp::Eq {
    value
}
fn check250(value: baryview::io::Format) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::io::MAX_FILE_BYTES;
};
const _: (u64,) = exactly!(baryview::io::MAX_FILE_BYTES);
const _: () = {
    use baryview::io::MeshFile;
};
fn check254(value: &baryview::io::MeshFile) {
    match value {
        baryview::io::MeshFile { .. } => {}
    }
}
fn check255<'this>(a0: &'this baryview::io::MeshFile) -> (baryview::io::Format,) {
    method!(baryview::io::MeshFile, format(a0))
}
fn check256<'this>(a0: &'this baryview::io::MeshFile) -> (&'this baryview::Mesh,) {
    method!(baryview::io::MeshFile, mesh(a0))
}
fn check257(a0: baryview::io::MeshFile) -> (baryview::Mesh,) {
    method!(baryview::io::MeshFile, into_mesh(a0))
}
fn check258(value: baryview::io::MeshFile) -> impl std::marker::Send {
    value
}
fn check259(value: baryview::io::MeshFile) -> impl std::marker::Sync {
    value
}
fn check260(value: baryview::io::MeshFile) -> impl std::marker::Unpin {
    value
}
fn check261(value: baryview::io::MeshFile) -> impl std::panic::UnwindSafe {
    value
}
fn check262(value: baryview::io::MeshFile) -> impl std::panic::RefUnwindSafe {
    value
}
fn check263(value: baryview::io::MeshFile) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::io::ReadError;
};
fn check265(value: &baryview::io::ReadError) {
    match value {
        baryview::io::ReadError { .. } => {}
    }
}
fn check266<'this>(a0: &'this baryview::io::ReadError) -> (baryview::io::ReadErrorKind,) {
    method!(baryview::io::ReadError, kind(a0))
}
fn check267<'this>(a0: &'this baryview::io::ReadError) -> (std::option::Option<u64>,) {
    method!(baryview::io::ReadError, line(a0))
}
fn check268<'this>(a0: &'this baryview::io::ReadError) -> (std::option::Option<u64>,) {
    method!(baryview::io::ReadError, byte(a0))
}
fn check269(value: baryview::io::ReadError) -> impl std::marker::Send {
    value
}
fn check270(value: baryview::io::ReadError) -> impl std::marker::Sync {
    value
}
fn check271(value: baryview::io::ReadError) -> impl std::marker::Unpin {
    value
}
fn check272(value: baryview::io::ReadError) -> impl std::panic::UnwindSafe {
    value
}
fn check273(value: baryview::io::ReadError) -> impl std::panic::RefUnwindSafe {
    value
}
fn check274(value: baryview::io::ReadError) -> impl std::clone::Clone {
    value
}
fn check275(value: baryview::io::ReadError) -> impl std::fmt::Debug {
    value
}
fn check276(value: baryview::io::ReadError) -> impl std::fmt::Display {
    value
}
fn check277(value: baryview::io::ReadError) -> impl std::error::Error {
    value
}
const _: () = {
    use baryview::io::ReadErrorKind;
};
const _: () = assert!(baryview::io::ReadErrorKind::Io as i128 == 0);
const _: () = assert!(baryview::io::ReadErrorKind::Empty as i128 == 1);
const _: () = assert!(baryview::io::ReadErrorKind::NoSurface as i128 == 2);
const _: () = assert!(baryview::io::ReadErrorKind::UnsupportedFormat as i128 == 3);
const _: () = assert!(baryview::io::ReadErrorKind::Malformed as i128 == 4);
const _: () = assert!(baryview::io::ReadErrorKind::IndexOutOfRange as i128 == 5);
const _: () = assert!(baryview::io::ReadErrorKind::Truncated as i128 == 6);
const _: () = assert!(baryview::io::ReadErrorKind::TooLarge as i128 == 7);
fn check287(value: &baryview::io::ReadErrorKind) {
    match value {
        baryview::io::ReadErrorKind::Io => {}
        baryview::io::ReadErrorKind::Empty => {}
        baryview::io::ReadErrorKind::NoSurface => {}
        baryview::io::ReadErrorKind::UnsupportedFormat => {}
        baryview::io::ReadErrorKind::Malformed => {}
        baryview::io::ReadErrorKind::IndexOutOfRange => {}
        baryview::io::ReadErrorKind::Truncated => {}
        baryview::io::ReadErrorKind::TooLarge => {}
        _ => {}
    }
}
fn check288(value: baryview::io::ReadErrorKind) -> impl std::marker::Send {
    value
}
fn check289(value: baryview::io::ReadErrorKind) -> impl std::marker::Sync {
    value
}
fn check290(value: baryview::io::ReadErrorKind) -> impl std::marker::Unpin {
    value
}
fn check291(value: baryview::io::ReadErrorKind) -> impl std::panic::UnwindSafe {
    value
}
fn check292(value: baryview::io::ReadErrorKind) -> impl std::panic::RefUnwindSafe {
    value
}
fn check293(value: baryview::io::ReadErrorKind) -> impl std::clone::Clone {
    value
}
fn check294(value: baryview::io::ReadErrorKind) -> impl std::marker::Copy {
    value
}
fn check295(value: baryview::io::ReadErrorKind) -> impl std::fmt::Debug {
    value
}
fn check296(value: baryview::io::ReadErrorKind) -> impl std::cmp::PartialEq {
    value
}
fn check297(value: baryview::io::ReadErrorKind) -> impl std::cmp::Eq {
    value
}
fn check298(value: baryview::io::ReadErrorKind) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::io::Reader;
};
fn check300(value: &baryview::io::Reader) {
    match value {
        baryview::io::Reader { .. } => {}
    }
}
fn check301() -> (baryview::io::Reader,) {
    exactly!(<baryview::io::Reader>::new())
}
fn check302(a0: baryview::io::Reader, a1: &str) -> (baryview::io::Reader,) {
    method!(baryview::io::Reader, with_name(a0, a1))
}
fn check303(a0: baryview::io::Reader, a1: u64) -> (baryview::io::Reader,) {
    method!(baryview::io::Reader, with_size(a0, a1))
}
fn check304<'this>(
    a0: &'this mut baryview::io::Reader,
    a1: &[u8],
) -> (std::result::Result<(), baryview::io::ReadError>,) {
    method!(baryview::io::Reader, push(a0, a1))
}
fn check305(
    a0: baryview::io::Reader,
) -> (std::result::Result<baryview::io::MeshFile, baryview::io::ReadError>,) {
    method!(baryview::io::Reader, finish(a0))
}
fn check306(value: baryview::io::Reader) -> impl std::marker::Send {
    value
}
fn check307(value: baryview::io::Reader) -> impl std::marker::Unpin {
    value
}
fn check308(value: baryview::io::Reader) -> impl std::default::Default {
    value
}
fn check309(value: baryview::io::Reader) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::io::read;
};
fn check311(
    a0: impl std::io::Read,
) -> (std::result::Result<baryview::io::MeshFile, baryview::io::ReadError>,) {
    exactly!(baryview::io::read(a0))
}
const _: () = {
    use baryview::io::read_file;
};
fn check313(
    a0: impl std::convert::AsRef<std::path::Path>,
) -> (std::result::Result<baryview::io::MeshFile, baryview::io::ReadError>,) {
    exactly!(baryview::io::read_file(a0))
}
const _: () = {
    use baryview::io::write_stl;
};
fn check315(a0: &baryview::Mesh, a1: impl std::io::Write) -> (std::io::Result<()>,) {
    exactly!(baryview::io::write_stl(a0, a1))
}
const _: () = {
    use baryview::mesh;
};
const _: () = {
    use baryview::mesh::Bounds;
};
fn check318(value: &baryview::mesh::Bounds) {
    match value {
        baryview::mesh::Bounds { .. } => {}
    }
}
fn check319<'this>(a0: &'this baryview::mesh::Bounds) -> ([f64; 3],) {
    method!(baryview::mesh::Bounds, min(a0))
}
fn check320<'this>(a0: &'this baryview::mesh::Bounds) -> ([f64; 3],) {
    method!(baryview::mesh::Bounds, max(a0))
}
fn check321<'this>(a0: &'this baryview::mesh::Bounds) -> ([f64; 3],) {
    method!(baryview::mesh::Bounds, centre(a0))
}
fn check322<'this>(a0: &'this baryview::mesh::Bounds) -> ([f64; 3],) {
    method!(baryview::mesh::Bounds, size(a0))
}
fn check323<'this>(a0: &'this baryview::mesh::Bounds) -> (f64,) {
    method!(baryview::mesh::Bounds, diagonal(a0))
}
fn check324(value: baryview::mesh::Bounds) -> impl std::marker::Send {
    value
}
fn check325(value: baryview::mesh::Bounds) -> impl std::marker::Sync {
    value
}
fn check326(value: baryview::mesh::Bounds) -> impl std::marker::Unpin {
    value
}
fn check327(value: baryview::mesh::Bounds) -> impl std::panic::UnwindSafe {
    value
}
fn check328(value: baryview::mesh::Bounds) -> impl std::panic::RefUnwindSafe {
    value
}
fn check329(value: baryview::mesh::Bounds) -> impl std::clone::Clone {
    value
}
fn check330(value: baryview::mesh::Bounds) -> impl std::marker::Copy {
    value
}
fn check331(value: baryview::mesh::Bounds) -> impl std::fmt::Debug {
    value
}
fn check332(value: baryview::mesh::Bounds) -> impl std::cmp::PartialEq {
    value
}
const _: () = {
    use baryview::mesh::EdgeId;
};
fn check334(value: &baryview::mesh::EdgeId) {
    match value {
        baryview::mesh::EdgeId { .. } => {}
    }
}
const fn check335(a0: usize) -> (baryview::mesh::EdgeId,) {
    exactly!(<baryview::mesh::EdgeId>::new(a0))
}
const fn check336(a0: baryview::mesh::EdgeId) -> (usize,) {
    method!(baryview::mesh::EdgeId, index(a0))
}
fn check337(value: baryview::mesh::EdgeId) -> impl std::marker::Send {
    value
}
fn check338(value: baryview::mesh::EdgeId) -> impl std::marker::Sync {
    value
}
fn check339(value: baryview::mesh::EdgeId) -> impl std::marker::Unpin {
    value
}
fn check340(value: baryview::mesh::EdgeId) -> impl std::panic::UnwindSafe {
    value
}
fn check341(value: baryview::mesh::EdgeId) -> impl std::panic::RefUnwindSafe {
    value
}
fn check342(value: baryview::mesh::EdgeId) -> impl std::clone::Clone {
    value
}
fn check343(value: baryview::mesh::EdgeId) -> impl std::marker::Copy {
    value
}
fn check344(value: baryview::mesh::EdgeId) -> impl std::fmt::Debug {
    value
}
fn check345(value: baryview::mesh::EdgeId) -> impl std::cmp::PartialEq {
    value
}
fn check346(value: baryview::mesh::EdgeId) -> impl std::cmp::Eq {
    value
}
fn check347(value: baryview::mesh::EdgeId) -> impl std::cmp::PartialOrd {
    value
}
fn check348(value: baryview::mesh::EdgeId) -> impl std::cmp::Ord {
    value
}
fn check349(value: baryview::mesh::EdgeId) -> impl std::hash::Hash {
    value
}
fn check350<T>(
    value: baryview::mesh::Field<baryview::mesh::EdgeId, T>,
) -> impl std::ops::Index<baryview::mesh::EdgeId, Output = T> {
    value
}
const _: () = {
    use baryview::mesh::EdgeKind;
};
const _: () = assert!(baryview::mesh::EdgeKind::Interior as i128 == 0);
const _: () = assert!(baryview::mesh::EdgeKind::Boundary as i128 == 1);
const _: () = assert!(baryview::mesh::EdgeKind::NonManifold as i128 == 2);
fn check355(value: &baryview::mesh::EdgeKind) {
    match value {
        baryview::mesh::EdgeKind::Interior => {}
        baryview::mesh::EdgeKind::Boundary => {}
        baryview::mesh::EdgeKind::NonManifold => {}
    }
}
fn check356(value: baryview::mesh::EdgeKind) -> impl std::marker::Send {
    value
}
fn check357(value: baryview::mesh::EdgeKind) -> impl std::marker::Sync {
    value
}
fn check358(value: baryview::mesh::EdgeKind) -> impl std::marker::Unpin {
    value
}
fn check359(value: baryview::mesh::EdgeKind) -> impl std::panic::UnwindSafe {
    value
}
fn check360(value: baryview::mesh::EdgeKind) -> impl std::panic::RefUnwindSafe {
    value
}
fn check361(value: baryview::mesh::EdgeKind) -> impl std::clone::Clone {
    value
}
fn check362(value: baryview::mesh::EdgeKind) -> impl std::marker::Copy {
    value
}
fn check363(value: baryview::mesh::EdgeKind) -> impl std::fmt::Debug {
    value
}
fn check364(value: baryview::mesh::EdgeKind) -> impl std::cmp::PartialEq {
    value
}
fn check365(value: baryview::mesh::EdgeKind) -> impl std::cmp::Eq {
    value
}
fn check366(value: baryview::mesh::EdgeKind) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::mesh::Element;
};
const _: () = {
    use baryview::mesh::FaceId;
};
fn check369(value: &baryview::mesh::FaceId) {
    match value {
        baryview::mesh::FaceId { .. } => {}
    }
}
const fn check370(a0: usize) -> (baryview::mesh::FaceId,) {
    exactly!(<baryview::mesh::FaceId>::new(a0))
}
const fn check371(a0: baryview::mesh::FaceId) -> (usize,) {
    method!(baryview::mesh::FaceId, index(a0))
}
fn check372(value: baryview::mesh::FaceId) -> impl std::marker::Send {
    value
}
fn check373(value: baryview::mesh::FaceId) -> impl std::marker::Sync {
    value
}
fn check374(value: baryview::mesh::FaceId) -> impl std::marker::Unpin {
    value
}
fn check375(value: baryview::mesh::FaceId) -> impl std::panic::UnwindSafe {
    value
}
fn check376(value: baryview::mesh::FaceId) -> impl std::panic::RefUnwindSafe {
    value
}
fn check377(value: baryview::mesh::FaceId) -> impl std::clone::Clone {
    value
}
fn check378(value: baryview::mesh::FaceId) -> impl std::marker::Copy {
    value
}
fn check379(value: baryview::mesh::FaceId) -> impl std::fmt::Debug {
    value
}
fn check380(value: baryview::mesh::FaceId) -> impl std::cmp::PartialEq {
    value
}
fn check381(value: baryview::mesh::FaceId) -> impl std::cmp::Eq {
    value
}
fn check382(value: baryview::mesh::FaceId) -> impl std::cmp::PartialOrd {
    value
}
fn check383(value: baryview::mesh::FaceId) -> impl std::cmp::Ord {
    value
}
fn check384(value: baryview::mesh::FaceId) -> impl std::hash::Hash {
    value
}
fn check385<T>(
    value: baryview::mesh::Field<baryview::mesh::FaceId, T>,
) -> impl std::ops::Index<baryview::mesh::FaceId, Output = T> {
    value
}
const _: () = {
    use baryview::mesh::Field;
};
fn check387<Id, T>(value: &baryview::mesh::Field<Id, T>) {
    match value {
        baryview::mesh::Field { .. } => {}
    }
}
fn check388<'this, Id, T>(a0: &'this baryview::mesh::Field<Id, T>) -> (&'this [T],) {
    method!(baryview::mesh::Field<Id, T>, as_slice(a0))
}
fn check389<'this, Id, T>(
    a0: &'this baryview::mesh::Field<Id, T>,
) -> (std::slice::Iter<'this, T>,) {
    method!(baryview::mesh::Field<Id, T>, iter(a0))
}
fn check390<'this, Id, T>(a0: &'this baryview::mesh::Field<Id, T>) -> (usize,) {
    method!(baryview::mesh::Field<Id, T>, len(a0))
}
fn check391<'this, Id, T>(a0: &'this baryview::mesh::Field<Id, T>) -> (bool,) {
    method!(baryview::mesh::Field<Id, T>, is_empty(a0))
}
fn check392<Id, T>(value: baryview::mesh::Field<Id, T>) -> impl std::marker::Send
where
    Id: std::marker::Send,
    T: std::marker::Send,
{
    value
}
fn check393<Id, T>(value: baryview::mesh::Field<Id, T>) -> impl std::marker::Sync
where
    Id: std::marker::Sync,
    T: std::marker::Sync,
{
    value
}
fn check394<Id, T>(value: baryview::mesh::Field<Id, T>) -> impl std::marker::Unpin
where
    Id: std::marker::Unpin,
    T: std::marker::Unpin,
{
    value
}
fn check395<Id, T>(value: baryview::mesh::Field<Id, T>) -> impl std::panic::UnwindSafe
where
    Id: std::panic::UnwindSafe,
    T: std::panic::UnwindSafe,
{
    value
}
fn check396<Id, T>(value: baryview::mesh::Field<Id, T>) -> impl std::panic::RefUnwindSafe
where
    Id: std::panic::RefUnwindSafe,
    T: std::panic::RefUnwindSafe,
{
    value
}
fn check397<Id: std::clone::Clone, T: std::clone::Clone>(
    value: baryview::mesh::Field<Id, T>,
) -> impl std::clone::Clone {
    value
}
fn check398<Id: std::cmp::PartialEq, T: std::cmp::PartialEq>(
    value: baryview::mesh::Field<Id, T>,
) -> impl std::cmp::PartialEq {
    value
}
fn check399<Id, T: std::fmt::Debug>(value: baryview::mesh::Field<Id, T>) -> impl std::fmt::Debug {
    value
}
fn check400<'a, Id, T>(
    value: &'a baryview::mesh::Field<Id, T>,
) -> impl std::iter::IntoIterator<Item = &'a T, IntoIter = std::slice::Iter<'a, T>> {
    value
}
fn check401<T>(
    value: baryview::mesh::Field<baryview::mesh::VertexId, T>,
) -> impl std::ops::Index<baryview::mesh::VertexId, Output = T> {
    value
}
const _: () = {
    use baryview::mesh::Health;
};
fn check403(value: &baryview::mesh::Health) {
    match value {
        baryview::mesh::Health {
            vertices: f0,
            edges: f1,
            triangles: f2,
            components: f3,
            boundary_edges: f4,
            boundary_loops: f5,
            nonmanifold_edges: f6,
            nonmanifold_vertices: f7,
            orientable: f8,
            euler: f9,
            genus: f10,
            area: f11,
            volume: f12,
            size: f13,
            ..
        } => {
            let _: (&usize,) = exactly!(f0);
            let _: (&usize,) = exactly!(f1);
            let _: (&usize,) = exactly!(f2);
            let _: (&usize,) = exactly!(f3);
            let _: (&usize,) = exactly!(f4);
            let _: (&usize,) = exactly!(f5);
            let _: (&usize,) = exactly!(f6);
            let _: (&usize,) = exactly!(f7);
            let _: (&bool,) = exactly!(f8);
            let _: (&i64,) = exactly!(f9);
            let _: (&std::option::Option<usize>,) = exactly!(f10);
            let _: (&f64,) = exactly!(f11);
            let _: (&std::option::Option<f64>,) = exactly!(f12);
            let _: (&[f64; 3],) = exactly!(f13);
        }
    }
}
fn check404(value: baryview::mesh::Health) -> impl std::marker::Send {
    value
}
fn check405(value: baryview::mesh::Health) -> impl std::marker::Sync {
    value
}
fn check406(value: baryview::mesh::Health) -> impl std::marker::Unpin {
    value
}
fn check407(value: baryview::mesh::Health) -> impl std::panic::UnwindSafe {
    value
}
fn check408(value: baryview::mesh::Health) -> impl std::panic::RefUnwindSafe {
    value
}
fn check409(value: baryview::mesh::Health) -> impl std::clone::Clone {
    value
}
fn check410(value: baryview::mesh::Health) -> impl std::marker::Copy {
    value
}
fn check411(value: baryview::mesh::Health) -> impl std::fmt::Debug {
    value
}
fn check412(value: baryview::mesh::Health) -> impl std::cmp::PartialEq {
    value
}
fn check413(value: baryview::mesh::Health) -> impl serde::Serialize {
    value
}
const _: () = {
    use baryview::mesh::MAX_TRIANGLES;
};
const _: (usize,) = exactly!(baryview::mesh::MAX_TRIANGLES);
const _: () = {
    use baryview::mesh::MAX_VERTICES;
};
const _: (usize,) = exactly!(baryview::mesh::MAX_VERTICES);
const _: () = {
    use baryview::mesh::Mesh;
};
const _: () = {
    use baryview::mesh::MeshError;
};
fn check420(value: &baryview::mesh::MeshError) {
    match value {
        baryview::mesh::MeshError::NoFaces => {}
        baryview::mesh::MeshError::NoUsableFaces => {}
        baryview::mesh::MeshError::IndexOutOfRange {
            face: f0,
            vertex: f1,
            vertex_count: f2,
            ..
        } => {
            let _: (&usize,) = exactly!(f0);
            let _: (&usize,) = exactly!(f1);
            let _: (&usize,) = exactly!(f2);
        }
        baryview::mesh::MeshError::TooManyTriangles => {}
        baryview::mesh::MeshError::TooManyVertices => {}
        _ => {}
    }
}
fn check421(value: baryview::mesh::MeshError) -> impl std::marker::Send {
    value
}
fn check422(value: baryview::mesh::MeshError) -> impl std::marker::Sync {
    value
}
fn check423(value: baryview::mesh::MeshError) -> impl std::marker::Unpin {
    value
}
fn check424(value: baryview::mesh::MeshError) -> impl std::panic::UnwindSafe {
    value
}
fn check425(value: baryview::mesh::MeshError) -> impl std::panic::RefUnwindSafe {
    value
}
fn check426(value: baryview::mesh::MeshError) -> impl std::clone::Clone {
    value
}
fn check427(value: baryview::mesh::MeshError) -> impl std::fmt::Debug {
    value
}
fn check428(value: baryview::mesh::MeshError) -> impl std::cmp::PartialEq {
    value
}
fn check429(value: baryview::mesh::MeshError) -> impl std::cmp::Eq {
    value
}
fn check430(value: baryview::mesh::MeshError) -> impl std::error::Error {
    value
}
fn check431(value: baryview::mesh::MeshError) -> impl std::fmt::Display {
    value
}
const _: () = {
    use baryview::mesh::Property;
};
fn check433(value: &baryview::mesh::Property) {
    match value {
        baryview::mesh::Property { .. } => {}
    }
}
fn check434<'this>(a0: &'this baryview::mesh::Property) -> (&'this str,) {
    method!(baryview::mesh::Property, name(a0))
}
fn check435<'this>(a0: &'this baryview::mesh::Property) -> (baryview::Element,) {
    method!(baryview::mesh::Property, on(a0))
}
fn check436<'this>(a0: &'this baryview::mesh::Property) -> (&'this [f64],) {
    method!(baryview::mesh::Property, values(a0))
}
fn check437(value: baryview::mesh::Property) -> impl std::marker::Send {
    value
}
fn check438(value: baryview::mesh::Property) -> impl std::marker::Sync {
    value
}
fn check439(value: baryview::mesh::Property) -> impl std::marker::Unpin {
    value
}
fn check440(value: baryview::mesh::Property) -> impl std::panic::UnwindSafe {
    value
}
fn check441(value: baryview::mesh::Property) -> impl std::panic::RefUnwindSafe {
    value
}
fn check442(value: baryview::mesh::Property) -> impl std::clone::Clone {
    value
}
fn check443(value: baryview::mesh::Property) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::mesh::Sample;
};
const _: () = {
    use baryview::mesh::VertexId;
};
fn check446(value: &baryview::mesh::VertexId) {
    match value {
        baryview::mesh::VertexId { .. } => {}
    }
}
const fn check447(a0: usize) -> (baryview::mesh::VertexId,) {
    exactly!(<baryview::mesh::VertexId>::new(a0))
}
const fn check448(a0: baryview::mesh::VertexId) -> (usize,) {
    method!(baryview::mesh::VertexId, index(a0))
}
fn check449(value: baryview::mesh::VertexId) -> impl std::marker::Send {
    value
}
fn check450(value: baryview::mesh::VertexId) -> impl std::marker::Sync {
    value
}
fn check451(value: baryview::mesh::VertexId) -> impl std::marker::Unpin {
    value
}
fn check452(value: baryview::mesh::VertexId) -> impl std::panic::UnwindSafe {
    value
}
fn check453(value: baryview::mesh::VertexId) -> impl std::panic::RefUnwindSafe {
    value
}
fn check454(value: baryview::mesh::VertexId) -> impl std::clone::Clone {
    value
}
fn check455(value: baryview::mesh::VertexId) -> impl std::marker::Copy {
    value
}
fn check456(value: baryview::mesh::VertexId) -> impl std::fmt::Debug {
    value
}
fn check457(value: baryview::mesh::VertexId) -> impl std::cmp::PartialEq {
    value
}
fn check458(value: baryview::mesh::VertexId) -> impl std::cmp::Eq {
    value
}
fn check459(value: baryview::mesh::VertexId) -> impl std::cmp::PartialOrd {
    value
}
fn check460(value: baryview::mesh::VertexId) -> impl std::cmp::Ord {
    value
}
fn check461(value: baryview::mesh::VertexId) -> impl std::hash::Hash {
    value
}
