//! Written by `cargo xtask record-api 09ab185`.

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
fn check21<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: baryview::mesh::FaceId,
    a2: [f64; 3],
) -> (std::option::Option<baryview::geometry::Measurement>,) {
    method!(baryview::Geometry<M>, radius_at(a0, a1, a2))
}
fn check22<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this mut baryview::Geometry<M>,
    a1: &baryview::geometry::Reference<'_>,
) -> (baryview::geometry::Comparison,) {
    method!(baryview::Geometry<M>, compare(a0, a1))
}
fn check23<M: std::borrow::Borrow<baryview::Mesh>>(a0: M) -> (baryview::Geometry<M>,) {
    exactly!(<baryview::Geometry<M>>::new(a0))
}
fn check24<M: std::borrow::Borrow<baryview::Mesh>>(
    a0: M,
    a1: baryview::geometry::Options,
) -> (baryview::Geometry<M>,) {
    exactly!(<baryview::Geometry<M>>::with_options(a0, a1))
}
fn check25<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::Mesh,) {
    method!(baryview::Geometry<M>, mesh(a0))
}
fn check26<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (baryview::geometry::Options,) {
    method!(baryview::Geometry<M>, options(a0))
}
fn check27<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this mut baryview::Geometry<M>,
    a1: baryview::geometry::Options,
) -> ((),) {
    method!(baryview::Geometry<M>, set_options(a0, a1))
}
fn check28<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: baryview::Quantity,
) -> (&'this [f64],) {
    method!(baryview::Geometry<M>, values(a0, a1))
}
fn check29<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (f64,) {
    method!(baryview::Geometry<M>, scale(a0))
}
fn check30<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, [f64; 3]>,) {
    method!(baryview::Geometry<M>, vertex_normals(a0))
}
fn check31<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: baryview::mesh::FaceId,
) -> ([f64; 3],) {
    method!(baryview::Geometry<M>, face_normal(a0, a1))
}
fn check32<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: baryview::mesh::EdgeId,
) -> ([f64; 3],) {
    method!(baryview::Geometry<M>, edge_normal(a0, a1))
}
fn check33<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: f64,
) -> (baryview::mesh::Field<baryview::mesh::FaceId, [[f32; 3]; 3]>,) {
    method!(baryview::Geometry<M>, corner_normals(a0, a1))
}
fn check34<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: f64,
    a2: u32,
) -> (baryview::mesh::Field<baryview::mesh::FaceId, [[f32; 3]; 3]>,) {
    method!(baryview::Geometry<M>, smoothed_normals(a0, a1, a2))
}
fn check35<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (baryview::mesh::Field<baryview::mesh::VertexId, [f64; 3]>,) {
    method!(baryview::Geometry<M>, vertex_mean_vectors(a0))
}
fn check36<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (baryview::mesh::Field<baryview::mesh::EdgeId, [f64; 3]>,) {
    method!(baryview::Geometry<M>, edge_mean_vectors(a0))
}
fn check37<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: baryview::Element,
) -> (std::vec::Vec<f64>,) {
    method!(baryview::Geometry<M>, region_areas(a0, a1))
}
fn check38<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
    a1: baryview::Element,
    a2: &[f64],
) -> (std::vec::Vec<f64>,) {
    method!(baryview::Geometry<M>, to_vertices(a0, a1, a2))
}
fn check39<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (baryview::mesh::Field<baryview::mesh::FaceId, bool>,) {
    method!(baryview::Geometry<M>, on_build_plate(a0))
}
fn check40<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, angle_defect(a0))
}
fn check41<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, gaussian(a0))
}
fn check42<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, mean(a0))
}
fn check43<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, mean_integral(a0))
}
fn check44<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, mean_dihedral(a0))
}
fn check45<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, k1(a0))
}
fn check46<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, k2(a0))
}
fn check47<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, shape_index(a0))
}
fn check48<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, curvedness(a0))
}
fn check49<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, valence(a0))
}
fn check50<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, vertex_area(a0))
}
fn check51<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::EdgeId, f64>,) {
    method!(baryview::Geometry<M>, edge_mean_integral(a0))
}
fn check52<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::EdgeId, f64>,) {
    method!(baryview::Geometry<M>, edge_mean(a0))
}
fn check53<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::EdgeId, f64>,) {
    method!(baryview::Geometry<M>, dihedral(a0))
}
fn check54<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::EdgeId, f64>,) {
    method!(baryview::Geometry<M>, edge_length(a0))
}
fn check55<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, face_area(a0))
}
fn check56<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, min_angle(a0))
}
fn check57<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, aspect_ratio(a0))
}
fn check58<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, face_mean(a0))
}
fn check59<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, face_gaussian(a0))
}
fn check60<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, face_k1(a0))
}
fn check61<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, face_k2(a0))
}
fn check62<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, face_shape_index(a0))
}
fn check63<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, face_curvedness(a0))
}
fn check64<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, face_radius(a0))
}
fn check65<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this [[f64; 3]],) {
    method!(baryview::Geometry<M>, direction1(a0))
}
fn check66<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this [[f64; 3]],) {
    method!(baryview::Geometry<M>, direction2(a0))
}
fn check67<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, thickness(a0))
}
fn check68<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::FaceId, f64>,) {
    method!(baryview::Geometry<M>, overhang(a0))
}
fn check69<'this, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'this baryview::Geometry<M>,
) -> (&'this baryview::mesh::Field<baryview::mesh::VertexId, f64>,) {
    method!(baryview::Geometry<M>, deviation(a0))
}
fn check70<M>(value: baryview::Geometry<M>) -> impl std::marker::Send
where
    M: std::marker::Send,
{
    value
}
fn check71<M>(value: baryview::Geometry<M>) -> impl std::marker::Sync
where
    M: std::marker::Sync,
{
    value
}
fn check72<M>(value: baryview::Geometry<M>) -> impl std::marker::Unpin
where
    M: std::marker::Unpin,
{
    value
}
fn check73<M>(value: baryview::Geometry<M>) -> impl std::panic::UnwindSafe
where
    M: std::panic::UnwindSafe,
{
    value
}
fn check74<M>(value: baryview::Geometry<M>) -> impl std::panic::RefUnwindSafe
where
    M: std::panic::RefUnwindSafe,
{
    value
}
fn check75<M: std::fmt::Debug>(value: baryview::Geometry<M>) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::Mesh;
};
fn check77(value: &baryview::Mesh) {
    match value {
        baryview::Mesh { .. } => {}
    }
}
fn check78<'this>(a0: &'this baryview::Mesh) -> (std::option::Option<&'this [[u8; 4]]>,) {
    method!(baryview::Mesh, vertex_colours(a0))
}
fn check79<'this>(a0: &'this baryview::Mesh) -> (std::option::Option<&'this [[u8; 4]]>,) {
    method!(baryview::Mesh, face_colours(a0))
}
fn check80<'this>(a0: &'this baryview::Mesh) -> (std::option::Option<&'this [[[u8; 4]; 3]]>,) {
    method!(baryview::Mesh, corner_colours(a0))
}
fn check81<'this>(a0: &'this baryview::Mesh) -> (&'this [[u32; 2]],) {
    method!(baryview::Mesh, edges(a0))
}
fn check82<'this>(
    a0: &'this baryview::Mesh,
    a1: baryview::mesh::EdgeId,
) -> ([baryview::mesh::VertexId; 2],) {
    method!(baryview::Mesh, edge_vertices(a0, a1))
}
fn check83<'this>(
    a0: &'this baryview::Mesh,
    a1: baryview::mesh::VertexId,
    a2: baryview::mesh::VertexId,
) -> (std::option::Option<baryview::mesh::EdgeId>,) {
    method!(baryview::Mesh, find_edge(a0, a1, a2))
}
fn check84<'this>(
    a0: &'this baryview::Mesh,
    a1: baryview::mesh::EdgeId,
) -> (baryview::mesh::EdgeKind,) {
    method!(baryview::Mesh, edge_kind(a0, a1))
}
fn check85<'this>(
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
fn check86<'this>(a0: &'this baryview::Mesh) -> (&'this [[u32; 3]],) {
    method!(baryview::Mesh, face_edges(a0))
}
fn check87(
    a0: &[[f64; 3]],
    a1: &[[u32; 3]],
) -> (std::result::Result<baryview::Mesh, baryview::mesh::MeshError>,) {
    exactly!(<baryview::Mesh>::new(a0, a1))
}
fn check88<'this>(a0: &'this baryview::Mesh) -> (&'this [[f64; 3]],) {
    method!(baryview::Mesh, positions(a0))
}
fn check89<'this>(a0: &'this baryview::Mesh) -> (&'this [[u32; 3]],) {
    method!(baryview::Mesh, triangles(a0))
}
fn check90<'this>(a0: &'this baryview::Mesh) -> (usize,) {
    method!(baryview::Mesh, vertex_count(a0))
}
fn check91<'this>(a0: &'this baryview::Mesh) -> (usize,) {
    method!(baryview::Mesh, edge_count(a0))
}
fn check92<'this>(a0: &'this baryview::Mesh) -> (usize,) {
    method!(baryview::Mesh, face_count(a0))
}
fn check93<'this>(a0: &'this baryview::Mesh, a1: baryview::Element) -> (usize,) {
    method!(baryview::Mesh, count(a0, a1))
}
fn check94<'this>(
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
fn check95<'this>(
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
fn check96<'this>(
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
fn check97<'this>(a0: &'this baryview::Mesh, a1: baryview::mesh::VertexId) -> ([f64; 3],) {
    method!(baryview::Mesh, position(a0, a1))
}
fn check98<'this>(
    a0: &'this baryview::Mesh,
    a1: baryview::mesh::FaceId,
) -> ([baryview::mesh::VertexId; 3],) {
    method!(baryview::Mesh, face_vertices(a0, a1))
}
fn check99<'this>(a0: &'this baryview::Mesh, a1: baryview::mesh::VertexId) -> (bool,) {
    method!(baryview::Mesh, is_boundary_vertex(a0, a1))
}
fn check100<'this>(a0: &'this baryview::Mesh, a1: baryview::mesh::VertexId) -> (bool,) {
    method!(baryview::Mesh, is_manifold_vertex(a0, a1))
}
fn check101<'this>(a0: &'this baryview::Mesh) -> (baryview::mesh::Bounds,) {
    method!(baryview::Mesh, bounds(a0))
}
fn check102<'this>(a0: &'this baryview::Mesh) -> (baryview::mesh::Health,) {
    method!(baryview::Mesh, health(a0))
}
fn check103<'this>(a0: &'this baryview::Mesh, a1: baryview::mesh::VertexId) -> (usize,) {
    method!(baryview::Mesh, file_vertex(a0, a1))
}
fn check104<'this>(a0: &'this baryview::Mesh, a1: baryview::mesh::FaceId) -> (usize,) {
    method!(baryview::Mesh, file_face(a0, a1))
}
fn check105<'this>(a0: &'this baryview::Mesh) -> (usize,) {
    method!(baryview::Mesh, file_vertex_count(a0))
}
fn check106<'this>(a0: &'this baryview::Mesh) -> (usize,) {
    method!(baryview::Mesh, file_face_count(a0))
}
fn check107<'this>(
    a0: &'this baryview::Mesh,
    a1: usize,
) -> (std::option::Option<baryview::mesh::VertexId>,) {
    method!(baryview::Mesh, vertex_of_file(a0, a1))
}
fn check108<'this>(a0: &'this baryview::Mesh) -> (&'this [baryview::mesh::Property],) {
    method!(baryview::Mesh, properties(a0))
}
fn check109<'this>(a0: &'this baryview::Mesh) -> (&'this [std::string::String],) {
    method!(baryview::Mesh, warnings(a0))
}
fn check110<'this>(a0: &'this baryview::Mesh) -> (&'this [std::string::String],) {
    method!(baryview::Mesh, repairs(a0))
}
fn check111<'this>(a0: &'this baryview::Mesh) -> (&'this [std::string::String],) {
    method!(baryview::Mesh, reader_notes(a0))
}
fn check112<'this>(a0: &'this baryview::Mesh) -> (&'this [baryview::mesh::Image],) {
    method!(baryview::Mesh, images(a0))
}
fn check113<'this>(
    a0: &'this baryview::Mesh,
    a1: baryview::mesh::FaceId,
) -> (std::option::Option<usize>,) {
    method!(baryview::Mesh, face_image(a0, a1))
}
fn check114<'this>(a0: &'this baryview::Mesh) -> (std::option::Option<&'this [[[f32; 2]; 3]]>,) {
    method!(baryview::Mesh, texture_coordinates(a0))
}
fn check115<'this>(a0: &'this baryview::Mesh) -> (std::option::Option<baryview::mesh::Unit>,) {
    method!(baryview::Mesh, unit(a0))
}
fn check116<'this>(a0: &'this baryview::Mesh) -> (bool,) {
    method!(baryview::Mesh, is_z_up(a0))
}
fn check117(value: baryview::Mesh) -> impl std::marker::Send {
    value
}
fn check118(value: baryview::Mesh) -> impl std::marker::Sync {
    value
}
fn check119(value: baryview::Mesh) -> impl std::marker::Unpin {
    value
}
fn check120(value: baryview::Mesh) -> impl std::panic::UnwindSafe {
    value
}
fn check121(value: baryview::Mesh) -> impl std::panic::RefUnwindSafe {
    value
}
fn check122(value: baryview::Mesh) -> impl std::clone::Clone {
    value
}
fn check123(value: baryview::Mesh) -> impl std::fmt::Debug {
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
const _: () = assert!(baryview::Quantity::FaceMean as i128 == 18);
const _: () = assert!(baryview::Quantity::FaceGaussian as i128 == 19);
const _: () = assert!(baryview::Quantity::FaceK1 as i128 == 20);
const _: () = assert!(baryview::Quantity::FaceK2 as i128 == 21);
const _: () = assert!(baryview::Quantity::FaceShapeIndex as i128 == 22);
const _: () = assert!(baryview::Quantity::FaceCurvedness as i128 == 23);
const _: () = assert!(baryview::Quantity::FaceRadius as i128 == 24);
const _: () = assert!(baryview::Quantity::Direction1 as i128 == 25);
const _: () = assert!(baryview::Quantity::Direction2 as i128 == 26);
const _: () = assert!(baryview::Quantity::Thickness as i128 == 27);
const _: () = assert!(baryview::Quantity::Overhang as i128 == 28);
const _: () = assert!(baryview::Quantity::Deviation as i128 == 29);
fn check155(value: &baryview::Quantity) {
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
        baryview::Quantity::FaceMean => {}
        baryview::Quantity::FaceGaussian => {}
        baryview::Quantity::FaceK1 => {}
        baryview::Quantity::FaceK2 => {}
        baryview::Quantity::FaceShapeIndex => {}
        baryview::Quantity::FaceCurvedness => {}
        baryview::Quantity::FaceRadius => {}
        baryview::Quantity::Direction1 => {}
        baryview::Quantity::Direction2 => {}
        baryview::Quantity::Thickness => {}
        baryview::Quantity::Overhang => {}
        baryview::Quantity::Deviation => {}
        _ => {}
    }
}
const _: (&[baryview::Quantity],) = exactly!(<baryview::Quantity>::ALL);
const _: (&[baryview::Quantity],) = exactly!(<baryview::Quantity>::ON_REQUEST);
fn check158(a0: baryview::Quantity) -> (&'static str,) {
    method!(baryview::Quantity, name(a0))
}
fn check159(a0: &str) -> (std::option::Option<baryview::Quantity>,) {
    exactly!(<baryview::Quantity>::from_name(a0))
}
fn check160(a0: baryview::Quantity) -> (&'static str,) {
    method!(baryview::Quantity, label(a0))
}
fn check161(a0: baryview::Quantity) -> (baryview::Element,) {
    method!(baryview::Quantity, on(a0))
}
fn check162(a0: baryview::Quantity) -> (i32,) {
    method!(baryview::Quantity, length_power(a0))
}
fn check163(a0: baryview::Quantity) -> (bool,) {
    method!(baryview::Quantity, is_signed(a0))
}
fn check164(a0: baryview::Quantity) -> (bool,) {
    method!(baryview::Quantity, is_angle(a0))
}
fn check165(a0: baryview::Quantity) -> (usize,) {
    method!(baryview::Quantity, components(a0))
}
fn check166(a0: baryview::Quantity, a1: baryview::geometry::Options) -> (bool,) {
    method!(baryview::Quantity, uses_tensor(a0, a1))
}
fn check167(value: baryview::Quantity) -> impl std::marker::Send {
    value
}
fn check168(value: baryview::Quantity) -> impl std::marker::Sync {
    value
}
fn check169(value: baryview::Quantity) -> impl std::marker::Unpin {
    value
}
fn check170(value: baryview::Quantity) -> impl std::panic::UnwindSafe {
    value
}
fn check171(value: baryview::Quantity) -> impl std::panic::RefUnwindSafe {
    value
}
fn check172(value: baryview::Quantity) -> impl std::clone::Clone {
    value
}
fn check173(value: baryview::Quantity) -> impl std::marker::Copy {
    value
}
fn check174(value: baryview::Quantity) -> impl std::fmt::Debug {
    value
}
fn check175(value: baryview::Quantity) -> impl std::cmp::PartialEq {
    value
}
fn check176(value: baryview::Quantity) -> impl std::cmp::Eq {
    value
}
fn check177(value: baryview::Quantity) -> impl std::hash::Hash {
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
fn check186(value: &baryview::Sample) {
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
fn check188(a0: baryview::Sample) -> (&'static str,) {
    method!(baryview::Sample, name(a0))
}
fn check189(a0: &str) -> (std::option::Option<baryview::Sample>,) {
    exactly!(<baryview::Sample>::from_name(a0))
}
fn check190(a0: baryview::Sample) -> (baryview::Mesh,) {
    method!(baryview::Sample, build(a0))
}
fn check191(value: baryview::Sample) -> impl std::marker::Send {
    value
}
fn check192(value: baryview::Sample) -> impl std::marker::Sync {
    value
}
fn check193(value: baryview::Sample) -> impl std::marker::Unpin {
    value
}
fn check194(value: baryview::Sample) -> impl std::panic::UnwindSafe {
    value
}
fn check195(value: baryview::Sample) -> impl std::panic::RefUnwindSafe {
    value
}
fn check196(value: baryview::Sample) -> impl std::clone::Clone {
    value
}
fn check197(value: baryview::Sample) -> impl std::marker::Copy {
    value
}
fn check198(value: baryview::Sample) -> impl std::fmt::Debug {
    value
}
fn check199(value: baryview::Sample) -> impl std::default::Default {
    value
}
fn check200(value: baryview::Sample) -> impl std::cmp::PartialEq {
    value
}
fn check201(value: baryview::Sample) -> impl std::cmp::Eq {
    value
}
fn check202(value: baryview::Sample) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::geometry;
};
const _: () = {
    use baryview::geometry::Alignment;
};
fn check205(value: &baryview::geometry::Alignment) {
    match value {
        baryview::geometry::Alignment { angle: f0, distance: f1, matrix: f2, .. } => {
            let _: (&f64,) = exactly!(f0);
            let _: (&f64,) = exactly!(f1);
            let _: (&[[f64; 4]; 4],) = exactly!(f2);
        }
    }
}
fn check206(value: baryview::geometry::Alignment) -> impl std::marker::Send {
    value
}
fn check207(value: baryview::geometry::Alignment) -> impl std::marker::Sync {
    value
}
fn check208(value: baryview::geometry::Alignment) -> impl std::marker::Unpin {
    value
}
fn check209(value: baryview::geometry::Alignment) -> impl std::panic::UnwindSafe {
    value
}
fn check210(value: baryview::geometry::Alignment) -> impl std::panic::RefUnwindSafe {
    value
}
fn check211(value: baryview::geometry::Alignment) -> impl std::clone::Clone {
    value
}
fn check212(value: baryview::geometry::Alignment) -> impl std::marker::Copy {
    value
}
fn check213(value: baryview::geometry::Alignment) -> impl std::fmt::Debug {
    value
}
fn check214(value: baryview::geometry::Alignment) -> impl std::cmp::PartialEq {
    value
}
fn check215(value: baryview::geometry::Alignment) -> impl serde::Serialize {
    value
}
const _: () = {
    use baryview::geometry::Chain;
};
fn check217(value: &baryview::geometry::Chain) {
    match value {
        baryview::geometry::Chain { .. } => {}
    }
}
fn check218<'this>(a0: &'this baryview::geometry::Chain) -> (&'this [[f64; 3]],) {
    method!(baryview::geometry::Chain, points(a0))
}
fn check219<'this>(a0: &'this baryview::geometry::Chain) -> (bool,) {
    method!(baryview::geometry::Chain, is_closed(a0))
}
fn check220(value: baryview::geometry::Chain) -> impl std::marker::Send {
    value
}
fn check221(value: baryview::geometry::Chain) -> impl std::marker::Sync {
    value
}
fn check222(value: baryview::geometry::Chain) -> impl std::marker::Unpin {
    value
}
fn check223(value: baryview::geometry::Chain) -> impl std::panic::UnwindSafe {
    value
}
fn check224(value: baryview::geometry::Chain) -> impl std::panic::RefUnwindSafe {
    value
}
fn check225(value: baryview::geometry::Chain) -> impl std::clone::Clone {
    value
}
fn check226(value: baryview::geometry::Chain) -> impl std::fmt::Debug {
    value
}
fn check227(value: baryview::geometry::Chain) -> impl std::cmp::PartialEq {
    value
}
const _: () = {
    use baryview::geometry::Comparison;
};
fn check229(value: &baryview::geometry::Comparison) {
    match value {
        baryview::geometry::Comparison {
            min: f0,
            max: f1,
            mean: f2,
            rms: f3,
            hausdorff: f4,
            coverage: f5,
            ..
        } => {
            let _: (&f64,) = exactly!(f0);
            let _: (&f64,) = exactly!(f1);
            let _: (&f64,) = exactly!(f2);
            let _: (&f64,) = exactly!(f3);
            let _: (&f64,) = exactly!(f4);
            let _: (&f64,) = exactly!(f5);
        }
    }
}
fn check230(value: baryview::geometry::Comparison) -> impl std::marker::Send {
    value
}
fn check231(value: baryview::geometry::Comparison) -> impl std::marker::Sync {
    value
}
fn check232(value: baryview::geometry::Comparison) -> impl std::marker::Unpin {
    value
}
fn check233(value: baryview::geometry::Comparison) -> impl std::panic::UnwindSafe {
    value
}
fn check234(value: baryview::geometry::Comparison) -> impl std::panic::RefUnwindSafe {
    value
}
fn check235(value: baryview::geometry::Comparison) -> impl std::clone::Clone {
    value
}
fn check236(value: baryview::geometry::Comparison) -> impl std::marker::Copy {
    value
}
fn check237(value: baryview::geometry::Comparison) -> impl std::fmt::Debug {
    value
}
fn check238(value: baryview::geometry::Comparison) -> impl std::cmp::PartialEq {
    value
}
fn check239(value: baryview::geometry::Comparison) -> impl serde::Serialize {
    value
}
const _: () = {
    use baryview::geometry::Estimator;
};
const _: () = assert!(baryview::geometry::Estimator::OneRing as i128 == 0);
const _: () = assert!(baryview::geometry::Estimator::Tensor as i128 == 1);
fn check243(value: &baryview::geometry::Estimator) {
    match value {
        baryview::geometry::Estimator::OneRing => {}
        baryview::geometry::Estimator::Tensor => {}
        _ => {}
    }
}
const _: (&[baryview::geometry::Estimator],) = exactly!(<baryview::geometry::Estimator>::ALL);
fn check245(a0: baryview::geometry::Estimator) -> (&'static str,) {
    method!(baryview::geometry::Estimator, name(a0))
}
fn check246(a0: &str) -> (std::option::Option<baryview::geometry::Estimator>,) {
    exactly!(<baryview::geometry::Estimator>::from_name(a0))
}
fn check247(value: baryview::geometry::Estimator) -> impl std::marker::Send {
    value
}
fn check248(value: baryview::geometry::Estimator) -> impl std::marker::Sync {
    value
}
fn check249(value: baryview::geometry::Estimator) -> impl std::marker::Unpin {
    value
}
fn check250(value: baryview::geometry::Estimator) -> impl std::panic::UnwindSafe {
    value
}
fn check251(value: baryview::geometry::Estimator) -> impl std::panic::RefUnwindSafe {
    value
}
fn check252(value: baryview::geometry::Estimator) -> impl std::clone::Clone {
    value
}
fn check253(value: baryview::geometry::Estimator) -> impl std::marker::Copy {
    value
}
fn check254(value: baryview::geometry::Estimator) -> impl std::fmt::Debug {
    value
}
fn check255(value: baryview::geometry::Estimator) -> impl std::default::Default {
    value
}
fn check256(value: baryview::geometry::Estimator) -> impl std::cmp::PartialEq {
    value
}
fn check257(value: baryview::geometry::Estimator) -> impl std::cmp::Eq {
    value
}
fn check258(value: baryview::geometry::Estimator) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::geometry::Geometry;
};
const _: () = {
    use baryview::geometry::Measurement;
};
fn check261(value: &baryview::geometry::Measurement) {
    match value {
        baryview::geometry::Measurement::Distance { 0: f0 } => {
            let _: (&[[f64; 3]; 2],) = exactly!(f0);
        }
        baryview::geometry::Measurement::Angle { 0: f0 } => {
            let _: (&[[f64; 3]; 3],) = exactly!(f0);
        }
        baryview::geometry::Measurement::Radius { 0: f0 } => {
            let _: (&[[f64; 3]; 3],) = exactly!(f0);
        }
        _ => {}
    }
}
fn check262<'this>(a0: &'this baryview::geometry::Measurement) -> (&'this [[f64; 3]],) {
    method!(baryview::geometry::Measurement, points(a0))
}
fn check263<'this>(a0: &'this baryview::geometry::Measurement) -> (f64,) {
    method!(baryview::geometry::Measurement, value(a0))
}
fn check264(value: baryview::geometry::Measurement) -> impl std::marker::Send {
    value
}
fn check265(value: baryview::geometry::Measurement) -> impl std::marker::Sync {
    value
}
fn check266(value: baryview::geometry::Measurement) -> impl std::marker::Unpin {
    value
}
fn check267(value: baryview::geometry::Measurement) -> impl std::panic::UnwindSafe {
    value
}
fn check268(value: baryview::geometry::Measurement) -> impl std::panic::RefUnwindSafe {
    value
}
fn check269(value: baryview::geometry::Measurement) -> impl std::clone::Clone {
    value
}
fn check270(value: baryview::geometry::Measurement) -> impl std::marker::Copy {
    value
}
fn check271(value: baryview::geometry::Measurement) -> impl std::fmt::Debug {
    value
}
fn check272(value: baryview::geometry::Measurement) -> impl std::cmp::PartialEq {
    value
}
const _: () = {
    use baryview::geometry::NormalWeighting;
};
const _: () = assert!(baryview::geometry::NormalWeighting::Angle as i128 == 0);
const _: () = assert!(baryview::geometry::NormalWeighting::Area as i128 == 1);
const _: () = assert!(baryview::geometry::NormalWeighting::Uniform as i128 == 2);
fn check277(value: &baryview::geometry::NormalWeighting) {
    match value {
        baryview::geometry::NormalWeighting::Angle => {}
        baryview::geometry::NormalWeighting::Area => {}
        baryview::geometry::NormalWeighting::Uniform => {}
        _ => {}
    }
}
const _: (&[baryview::geometry::NormalWeighting],) =
    exactly!(<baryview::geometry::NormalWeighting>::ALL);
fn check279(a0: baryview::geometry::NormalWeighting) -> (&'static str,) {
    method!(baryview::geometry::NormalWeighting, name(a0))
}
fn check280(a0: &str) -> (std::option::Option<baryview::geometry::NormalWeighting>,) {
    exactly!(<baryview::geometry::NormalWeighting>::from_name(a0))
}
fn check281(value: baryview::geometry::NormalWeighting) -> impl std::marker::Send {
    value
}
fn check282(value: baryview::geometry::NormalWeighting) -> impl std::marker::Sync {
    value
}
fn check283(value: baryview::geometry::NormalWeighting) -> impl std::marker::Unpin {
    value
}
fn check284(value: baryview::geometry::NormalWeighting) -> impl std::panic::UnwindSafe {
    value
}
fn check285(value: baryview::geometry::NormalWeighting) -> impl std::panic::RefUnwindSafe {
    value
}
fn check286(value: baryview::geometry::NormalWeighting) -> impl std::clone::Clone {
    value
}
fn check287(value: baryview::geometry::NormalWeighting) -> impl std::marker::Copy {
    value
}
fn check288(value: baryview::geometry::NormalWeighting) -> impl std::fmt::Debug {
    value
}
fn check289(value: baryview::geometry::NormalWeighting) -> impl std::default::Default {
    value
}
fn check290(value: baryview::geometry::NormalWeighting) -> impl std::cmp::PartialEq {
    value
}
fn check291(value: baryview::geometry::NormalWeighting) -> impl std::cmp::Eq {
    value
}
fn check292(value: baryview::geometry::NormalWeighting) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::geometry::Options;
};
fn check294(value: &baryview::geometry::Options) {
    match value {
        baryview::geometry::Options {
            area: f0,
            weighting: f1,
            smooth: f2,
            estimator: f3,
            scale: f4,
            direction: f5,
            ..
        } => {
            let _: (&baryview::geometry::VertexArea,) = exactly!(f0);
            let _: (&baryview::geometry::NormalWeighting,) = exactly!(f1);
            let _: (&u32,) = exactly!(f2);
            let _: (&baryview::geometry::Estimator,) = exactly!(f3);
            let _: (&baryview::geometry::Scale,) = exactly!(f4);
            let _: (&[f64; 3],) = exactly!(f5);
        }
    }
}
fn check295(
    a0: baryview::geometry::Options,
    a1: baryview::geometry::VertexArea,
) -> (baryview::geometry::Options,) {
    method!(baryview::geometry::Options, with_area(a0, a1))
}
fn check296(
    a0: baryview::geometry::Options,
    a1: baryview::geometry::NormalWeighting,
) -> (baryview::geometry::Options,) {
    method!(baryview::geometry::Options, with_weighting(a0, a1))
}
fn check297(a0: baryview::geometry::Options, a1: u32) -> (baryview::geometry::Options,) {
    method!(baryview::geometry::Options, with_smooth(a0, a1))
}
fn check298(
    a0: baryview::geometry::Options,
    a1: baryview::geometry::Estimator,
) -> (baryview::geometry::Options,) {
    method!(baryview::geometry::Options, with_estimator(a0, a1))
}
fn check299(
    a0: baryview::geometry::Options,
    a1: baryview::geometry::Scale,
) -> (baryview::geometry::Options,) {
    method!(baryview::geometry::Options, with_scale(a0, a1))
}
fn check300(a0: baryview::geometry::Options, a1: [f64; 3]) -> (baryview::geometry::Options,) {
    method!(baryview::geometry::Options, with_direction(a0, a1))
}
fn check301(value: baryview::geometry::Options) -> impl std::marker::Send {
    value
}
fn check302(value: baryview::geometry::Options) -> impl std::marker::Sync {
    value
}
fn check303(value: baryview::geometry::Options) -> impl std::marker::Unpin {
    value
}
fn check304(value: baryview::geometry::Options) -> impl std::panic::UnwindSafe {
    value
}
fn check305(value: baryview::geometry::Options) -> impl std::panic::RefUnwindSafe {
    value
}
fn check306(value: baryview::geometry::Options) -> impl std::clone::Clone {
    value
}
fn check307(value: baryview::geometry::Options) -> impl std::marker::Copy {
    value
}
fn check308(value: baryview::geometry::Options) -> impl std::fmt::Debug {
    value
}
fn check309(value: baryview::geometry::Options) -> impl std::cmp::PartialEq {
    value
}
fn check310(value: baryview::geometry::Options) -> impl std::default::Default {
    value
}
const _: () = {
    use baryview::geometry::Plane;
};
fn check312(value: &baryview::geometry::Plane) {
    match value {
        baryview::geometry::Plane { .. } => {}
    }
}
fn check313(a0: [f64; 3], a1: f64) -> (std::option::Option<baryview::geometry::Plane>,) {
    exactly!(<baryview::geometry::Plane>::new(a0, a1))
}
fn check314<'this>(a0: &'this baryview::geometry::Plane) -> ([f64; 4],) {
    method!(baryview::geometry::Plane, coefficients(a0))
}
fn check315<'this>(a0: &'this baryview::geometry::Plane, a1: &baryview::Mesh) -> ([f64; 2],) {
    method!(baryview::geometry::Plane, reach(a0, a1))
}
fn check316(value: baryview::geometry::Plane) -> impl std::marker::Send {
    value
}
fn check317(value: baryview::geometry::Plane) -> impl std::marker::Sync {
    value
}
fn check318(value: baryview::geometry::Plane) -> impl std::marker::Unpin {
    value
}
fn check319(value: baryview::geometry::Plane) -> impl std::panic::UnwindSafe {
    value
}
fn check320(value: baryview::geometry::Plane) -> impl std::panic::RefUnwindSafe {
    value
}
fn check321(value: baryview::geometry::Plane) -> impl std::clone::Clone {
    value
}
fn check322(value: baryview::geometry::Plane) -> impl std::marker::Copy {
    value
}
fn check323(value: baryview::geometry::Plane) -> impl std::fmt::Debug {
    value
}
fn check324(value: baryview::geometry::Plane) -> impl std::cmp::PartialEq {
    value
}
fn check325(
    value: baryview::geometry::Plane,
) -> impl std::str::FromStr<Err = baryview::geometry::PlaneError> {
    value
}
const _: () = {
    use baryview::geometry::PlaneError;
};
fn check327(value: &baryview::geometry::PlaneError) {
    match value {
        baryview::geometry::PlaneError { .. } => {}
    }
}
fn check328(value: baryview::geometry::PlaneError) -> impl std::marker::Send {
    value
}
fn check329(value: baryview::geometry::PlaneError) -> impl std::marker::Sync {
    value
}
fn check330(value: baryview::geometry::PlaneError) -> impl std::marker::Unpin {
    value
}
fn check331(value: baryview::geometry::PlaneError) -> impl std::panic::UnwindSafe {
    value
}
fn check332(value: baryview::geometry::PlaneError) -> impl std::panic::RefUnwindSafe {
    value
}
fn check333(value: baryview::geometry::PlaneError) -> impl std::clone::Clone {
    value
}
fn check334(value: baryview::geometry::PlaneError) -> impl std::fmt::Debug {
    value
}
fn check335(value: baryview::geometry::PlaneError) -> impl std::cmp::PartialEq {
    value
}
fn check336(value: baryview::geometry::PlaneError) -> impl std::cmp::Eq {
    value
}
fn check337(value: baryview::geometry::PlaneError) -> impl std::error::Error {
    value
}
fn check338(value: baryview::geometry::PlaneError) -> impl std::fmt::Display {
    value
}
const _: () = {
    use baryview::geometry::Quantity;
};
const _: () = {
    use baryview::geometry::Reference;
};
fn check341<'a>(value: &baryview::geometry::Reference<'a>) {
    match value {
        baryview::geometry::Reference { .. } => {}
    }
}
fn check342<'this>(
    a0: &'this mut baryview::geometry::Reference<'_>,
    a1: &baryview::Mesh,
) -> (std::option::Option<baryview::geometry::Alignment>,) {
    method!(baryview::geometry::Reference<'_>, align_to(a0, a1))
}
fn check343<'a>(a0: &'a baryview::Mesh) -> (baryview::geometry::Reference<'a>,) {
    exactly!(<baryview::geometry::Reference<'a>>::new(a0))
}
fn check344<'a>(
    a0: baryview::geometry::Reference<'a>,
    a1: f64,
) -> (baryview::geometry::Reference<'a>,) {
    method!(baryview::geometry::Reference<'a>, with_scale(a0, a1))
}
fn check345<'this, 'a>(
    a0: &'this baryview::geometry::Reference<'a>,
    a1: &baryview::Mesh,
) -> (std::option::Option<f64>,) {
    method!(baryview::geometry::Reference<'a>, suggested_scale(a0, a1))
}
fn check346<'a>(value: baryview::geometry::Reference<'a>) -> impl std::marker::Send {
    value
}
fn check347<'a>(value: baryview::geometry::Reference<'a>) -> impl std::marker::Sync {
    value
}
fn check348<'a>(value: baryview::geometry::Reference<'a>) -> impl std::marker::Unpin {
    value
}
fn check349<'a>(value: baryview::geometry::Reference<'a>) -> impl std::panic::UnwindSafe {
    value
}
fn check350<'a>(value: baryview::geometry::Reference<'a>) -> impl std::panic::RefUnwindSafe {
    value
}
fn check351(value: baryview::geometry::Reference<'_>) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::geometry::Scale;
};
fn check353(value: &baryview::geometry::Scale) {
    match value {
        baryview::geometry::Scale { .. } => {}
    }
}
const _: (baryview::geometry::Scale,) = exactly!(<baryview::geometry::Scale>::AUTO);
fn check355(
    a0: f64,
) -> (std::result::Result<baryview::geometry::Scale, baryview::geometry::ScaleError>,) {
    exactly!(<baryview::geometry::Scale>::length(a0))
}
fn check356(
    a0: f64,
) -> (std::result::Result<baryview::geometry::Scale, baryview::geometry::ScaleError>,) {
    exactly!(<baryview::geometry::Scale>::percent(a0))
}
fn check357(value: baryview::geometry::Scale) -> impl std::marker::Send {
    value
}
fn check358(value: baryview::geometry::Scale) -> impl std::marker::Sync {
    value
}
fn check359(value: baryview::geometry::Scale) -> impl std::marker::Unpin {
    value
}
fn check360(value: baryview::geometry::Scale) -> impl std::panic::UnwindSafe {
    value
}
fn check361(value: baryview::geometry::Scale) -> impl std::panic::RefUnwindSafe {
    value
}
fn check362(value: baryview::geometry::Scale) -> impl std::clone::Clone {
    value
}
fn check363(value: baryview::geometry::Scale) -> impl std::marker::Copy {
    value
}
fn check364(value: baryview::geometry::Scale) -> impl std::fmt::Debug {
    value
}
fn check365(value: baryview::geometry::Scale) -> impl std::default::Default {
    value
}
fn check366(value: baryview::geometry::Scale) -> impl std::cmp::PartialEq {
    value
}
fn check367(
    value: baryview::geometry::Scale,
) -> impl std::str::FromStr<Err = baryview::geometry::ScaleError> {
    value
}
fn check368(value: baryview::geometry::Scale) -> impl std::fmt::Display {
    value
}
const _: () = {
    use baryview::geometry::ScaleError;
};
fn check370(value: &baryview::geometry::ScaleError) {
    match value {
        baryview::geometry::ScaleError { .. } => {}
    }
}
fn check371(value: baryview::geometry::ScaleError) -> impl std::marker::Send {
    value
}
fn check372(value: baryview::geometry::ScaleError) -> impl std::marker::Sync {
    value
}
fn check373(value: baryview::geometry::ScaleError) -> impl std::marker::Unpin {
    value
}
fn check374(value: baryview::geometry::ScaleError) -> impl std::panic::UnwindSafe {
    value
}
fn check375(value: baryview::geometry::ScaleError) -> impl std::panic::RefUnwindSafe {
    value
}
fn check376(value: baryview::geometry::ScaleError) -> impl std::clone::Clone {
    value
}
fn check377(value: baryview::geometry::ScaleError) -> impl std::fmt::Debug {
    value
}
fn check378(value: baryview::geometry::ScaleError) -> impl std::cmp::PartialEq {
    value
}
fn check379(value: baryview::geometry::ScaleError) -> impl std::cmp::Eq {
    value
}
fn check380(value: baryview::geometry::ScaleError) -> impl std::error::Error {
    value
}
fn check381(value: baryview::geometry::ScaleError) -> impl std::fmt::Display {
    value
}
const _: () = {
    use baryview::geometry::Section;
};
fn check383(value: &baryview::geometry::Section) {
    match value {
        baryview::geometry::Section { .. } => {}
    }
}
fn check384<'this>(
    a0: &'this baryview::geometry::Section,
    a1: std::option::Option<baryview::mesh::Unit>,
    a2: impl std::io::Write,
) -> (std::io::Result<()>,) {
    method!(baryview::geometry::Section, write_svg(a0, a1, a2))
}
fn check385<'this>(
    a0: &'this baryview::geometry::Section,
    a1: impl std::io::Write,
) -> (std::io::Result<()>,) {
    method!(baryview::geometry::Section, write_csv(a0, a1))
}
fn check386(a0: &baryview::Mesh, a1: baryview::geometry::Plane) -> (baryview::geometry::Section,) {
    exactly!(<baryview::geometry::Section>::new(a0, a1))
}
fn check387<'this>(
    a0: &'this baryview::geometry::Section,
) -> (&'this [baryview::geometry::Chain],) {
    method!(baryview::geometry::Section, chains(a0))
}
fn check388<'this>(a0: &'this baryview::geometry::Section) -> (usize,) {
    method!(baryview::geometry::Section, loops(a0))
}
fn check389<'this>(a0: &'this baryview::geometry::Section) -> (f64,) {
    method!(baryview::geometry::Section, length(a0))
}
fn check390<'this>(a0: &'this baryview::geometry::Section) -> (f64,) {
    method!(baryview::geometry::Section, area(a0))
}
fn check391(value: baryview::geometry::Section) -> impl std::marker::Send {
    value
}
fn check392(value: baryview::geometry::Section) -> impl std::marker::Sync {
    value
}
fn check393(value: baryview::geometry::Section) -> impl std::marker::Unpin {
    value
}
fn check394(value: baryview::geometry::Section) -> impl std::panic::UnwindSafe {
    value
}
fn check395(value: baryview::geometry::Section) -> impl std::panic::RefUnwindSafe {
    value
}
fn check396(value: baryview::geometry::Section) -> impl std::clone::Clone {
    value
}
fn check397(value: baryview::geometry::Section) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::geometry::VertexArea;
};
const _: () = assert!(baryview::geometry::VertexArea::Mixed as i128 == 0);
const _: () = assert!(baryview::geometry::VertexArea::Barycentric as i128 == 1);
const _: () = assert!(baryview::geometry::VertexArea::Voronoi as i128 == 2);
fn check402(value: &baryview::geometry::VertexArea) {
    match value {
        baryview::geometry::VertexArea::Mixed => {}
        baryview::geometry::VertexArea::Barycentric => {}
        baryview::geometry::VertexArea::Voronoi => {}
        _ => {}
    }
}
const _: (&[baryview::geometry::VertexArea],) = exactly!(<baryview::geometry::VertexArea>::ALL);
fn check404(a0: baryview::geometry::VertexArea) -> (&'static str,) {
    method!(baryview::geometry::VertexArea, name(a0))
}
fn check405(a0: &str) -> (std::option::Option<baryview::geometry::VertexArea>,) {
    exactly!(<baryview::geometry::VertexArea>::from_name(a0))
}
fn check406(value: baryview::geometry::VertexArea) -> impl std::marker::Send {
    value
}
fn check407(value: baryview::geometry::VertexArea) -> impl std::marker::Sync {
    value
}
fn check408(value: baryview::geometry::VertexArea) -> impl std::marker::Unpin {
    value
}
fn check409(value: baryview::geometry::VertexArea) -> impl std::panic::UnwindSafe {
    value
}
fn check410(value: baryview::geometry::VertexArea) -> impl std::panic::RefUnwindSafe {
    value
}
fn check411(value: baryview::geometry::VertexArea) -> impl std::clone::Clone {
    value
}
fn check412(value: baryview::geometry::VertexArea) -> impl std::marker::Copy {
    value
}
fn check413(value: baryview::geometry::VertexArea) -> impl std::fmt::Debug {
    value
}
fn check414(value: baryview::geometry::VertexArea) -> impl std::default::Default {
    value
}
fn check415(value: baryview::geometry::VertexArea) -> impl std::cmp::PartialEq {
    value
}
fn check416(value: baryview::geometry::VertexArea) -> impl std::cmp::Eq {
    value
}
fn check417(value: baryview::geometry::VertexArea) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::io;
};
const _: () = {
    use baryview::io::DataFile;
};
fn check420(value: &baryview::io::DataFile) {
    match value {
        baryview::io::DataFile { .. } => {}
    }
}
fn check421<'this>(a0: &'this baryview::io::DataFile) -> (&'this [baryview::mesh::Property],) {
    method!(baryview::io::DataFile, properties(a0))
}
fn check422(a0: baryview::io::DataFile) -> (std::vec::Vec<baryview::mesh::Property>,) {
    method!(baryview::io::DataFile, into_properties(a0))
}
fn check423<'this>(a0: &'this baryview::io::DataFile) -> (&'this [std::string::String],) {
    method!(baryview::io::DataFile, notes(a0))
}
fn check424<'this>(a0: &'this baryview::io::DataFile) -> (&'this [std::string::String],) {
    method!(baryview::io::DataFile, warnings(a0))
}
fn check425(value: baryview::io::DataFile) -> impl std::marker::Send {
    value
}
fn check426(value: baryview::io::DataFile) -> impl std::marker::Sync {
    value
}
fn check427(value: baryview::io::DataFile) -> impl std::marker::Unpin {
    value
}
fn check428(value: baryview::io::DataFile) -> impl std::panic::UnwindSafe {
    value
}
fn check429(value: baryview::io::DataFile) -> impl std::panic::RefUnwindSafe {
    value
}
fn check430(value: baryview::io::DataFile) -> impl std::clone::Clone {
    value
}
fn check431(value: baryview::io::DataFile) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::io::DataFileError;
};
fn check433(value: &baryview::io::DataFileError) {
    match value {
        baryview::io::DataFileError { .. } => {}
    }
}
fn check434<'this>(a0: &'this baryview::io::DataFileError) -> (&'this [baryview::Element],) {
    method!(baryview::io::DataFileError, candidates(a0))
}
fn check435(value: baryview::io::DataFileError) -> impl std::marker::Send {
    value
}
fn check436(value: baryview::io::DataFileError) -> impl std::marker::Sync {
    value
}
fn check437(value: baryview::io::DataFileError) -> impl std::marker::Unpin {
    value
}
fn check438(value: baryview::io::DataFileError) -> impl std::panic::UnwindSafe {
    value
}
fn check439(value: baryview::io::DataFileError) -> impl std::panic::RefUnwindSafe {
    value
}
fn check440(value: baryview::io::DataFileError) -> impl std::clone::Clone {
    value
}
fn check441(value: baryview::io::DataFileError) -> impl std::fmt::Debug {
    value
}
fn check442(value: baryview::io::DataFileError) -> impl std::fmt::Display {
    value
}
fn check443(value: baryview::io::DataFileError) -> impl std::error::Error {
    value
}
const _: () = {
    use baryview::io::Export;
};
fn check445<'a>(value: &baryview::io::Export<'a>) {
    match value {
        baryview::io::Export { .. } => {}
    }
}
fn check446<'a, M: std::borrow::Borrow<baryview::Mesh>>(
    a0: &'a baryview::Geometry<M>,
) -> (baryview::io::Export<'a>,) {
    exactly!(<baryview::io::Export<'a>>::new::<M>(a0))
}
fn check447<'a>(
    a0: baryview::io::Export<'a>,
    a1: &'a [baryview::Quantity],
) -> (baryview::io::Export<'a>,) {
    method!(baryview::io::Export<'a>, with_quantities(a0, a1))
}
fn check448<'a>(
    a0: baryview::io::Export<'a>,
    a1: &'a str,
    a2: baryview::Element,
    a3: &'a [f64],
) -> (baryview::io::Export<'a>,) {
    method!(baryview::io::Export<'a>, with_column(a0, a1, a2, a3))
}
fn check449<'a>(
    a0: baryview::io::Export<'a>,
    a1: &'a baryview::mesh::Property,
) -> (baryview::io::Export<'a>,) {
    method!(baryview::io::Export<'a>, with_property(a0, a1))
}
fn check450<'a>(a0: baryview::io::Export<'a>, a1: bool) -> (baryview::io::Export<'a>,) {
    method!(baryview::io::Export<'a>, with_edges(a0, a1))
}
fn check451<'a>(
    a0: baryview::io::Export<'a>,
    a1: baryview::Element,
    a2: &'a [f64],
) -> (baryview::io::Export<'a>,) {
    method!(baryview::io::Export<'a>, with_quality(a0, a1, a2))
}
fn check452<'this, 'a>(
    a0: &'this baryview::io::Export<'a>,
    a1: baryview::Element,
    a2: impl std::io::Write,
) -> (std::io::Result<()>,) {
    method!(baryview::io::Export<'a>, write_csv(a0, a1, a2))
}
fn check453<'this, 'a>(
    a0: &'this baryview::io::Export<'a>,
    a1: impl std::io::Write,
) -> (std::io::Result<()>,) {
    method!(baryview::io::Export<'a>, write_ply(a0, a1))
}
fn check454<'this, 'a>(
    a0: &'this baryview::io::Export<'a>,
    a1: impl std::io::Write,
) -> (std::io::Result<()>,) {
    method!(baryview::io::Export<'a>, write_vtp(a0, a1))
}
fn check455<'a>(value: baryview::io::Export<'a>) -> impl std::marker::Unpin {
    value
}
fn check456(value: baryview::io::Export<'_>) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::io::Format;
};
const _: () = assert!(baryview::io::Format::Obj as i128 == 0);
const _: () = assert!(baryview::io::Format::Stl as i128 == 1);
const _: () = assert!(baryview::io::Format::Ply as i128 == 2);
const _: () = assert!(baryview::io::Format::Off as i128 == 3);
const _: () = assert!(baryview::io::Format::Gltf as i128 == 4);
const _: () = assert!(baryview::io::Format::Glb as i128 == 5);
const _: () = assert!(baryview::io::Format::ThreeMf as i128 == 6);
const _: () = assert!(baryview::io::Format::Vtk as i128 == 7);
const _: () = assert!(baryview::io::Format::Vtp as i128 == 8);
const _: () = assert!(baryview::io::Format::Vtu as i128 == 9);
const _: () = assert!(baryview::io::Format::VtkXml as i128 == 10);
const _: () = assert!(baryview::io::Format::FreeSurfer as i128 == 11);
const _: () = assert!(baryview::io::Format::Gifti as i128 == 12);
fn check471(value: &baryview::io::Format) {
    match value {
        baryview::io::Format::Obj => {}
        baryview::io::Format::Stl => {}
        baryview::io::Format::Ply => {}
        baryview::io::Format::Off => {}
        baryview::io::Format::Gltf => {}
        baryview::io::Format::Glb => {}
        baryview::io::Format::ThreeMf => {}
        baryview::io::Format::Vtk => {}
        baryview::io::Format::Vtp => {}
        baryview::io::Format::Vtu => {}
        baryview::io::Format::VtkXml => {}
        baryview::io::Format::FreeSurfer => {}
        baryview::io::Format::Gifti => {}
        _ => {}
    }
}
fn check472(a0: baryview::io::Format) -> (&'static str,) {
    method!(baryview::io::Format, name(a0))
}
fn check473(value: baryview::io::Format) -> impl std::marker::Send {
    value
}
fn check474(value: baryview::io::Format) -> impl std::marker::Sync {
    value
}
fn check475(value: baryview::io::Format) -> impl std::marker::Unpin {
    value
}
fn check476(value: baryview::io::Format) -> impl std::panic::UnwindSafe {
    value
}
fn check477(value: baryview::io::Format) -> impl std::panic::RefUnwindSafe {
    value
}
fn check478(value: baryview::io::Format) -> impl std::clone::Clone {
    value
}
fn check479(value: baryview::io::Format) -> impl std::marker::Copy {
    value
}
fn check480(value: baryview::io::Format) -> impl std::fmt::Debug {
    value
}
fn check481(value: baryview::io::Format) -> impl std::cmp::PartialEq {
    value
}
fn check482(value: baryview::io::Format) -> impl std::cmp::Eq {
    value
}
fn check483(value: baryview::io::Format) -> impl std::hash::Hash {
    value
}
fn check484(value: baryview::io::Format) -> impl serde::Serialize {
    value
}
fn check485<'de>(value: baryview::io::Format) -> impl serde::Deserialize<'de> {
    value
}
const _: () = {
    use baryview::io::MAX_FILE_BYTES;
};
const _: (u64,) = exactly!(baryview::io::MAX_FILE_BYTES);
const _: () = {
    use baryview::io::MeshFile;
};
fn check489(value: &baryview::io::MeshFile) {
    match value {
        baryview::io::MeshFile { .. } => {}
    }
}
fn check490<'this>(a0: &'this baryview::io::MeshFile) -> (baryview::io::Format,) {
    method!(baryview::io::MeshFile, format(a0))
}
fn check491<'this>(a0: &'this baryview::io::MeshFile) -> (&'this baryview::Mesh,) {
    method!(baryview::io::MeshFile, mesh(a0))
}
fn check492(a0: baryview::io::MeshFile) -> (baryview::Mesh,) {
    method!(baryview::io::MeshFile, into_mesh(a0))
}
fn check493(value: baryview::io::MeshFile) -> impl std::marker::Send {
    value
}
fn check494(value: baryview::io::MeshFile) -> impl std::marker::Sync {
    value
}
fn check495(value: baryview::io::MeshFile) -> impl std::marker::Unpin {
    value
}
fn check496(value: baryview::io::MeshFile) -> impl std::panic::UnwindSafe {
    value
}
fn check497(value: baryview::io::MeshFile) -> impl std::panic::RefUnwindSafe {
    value
}
fn check498(value: baryview::io::MeshFile) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::io::ReadError;
};
fn check500(value: &baryview::io::ReadError) {
    match value {
        baryview::io::ReadError { .. } => {}
    }
}
fn check501<'this>(a0: &'this baryview::io::ReadError) -> (baryview::io::ReadErrorKind,) {
    method!(baryview::io::ReadError, kind(a0))
}
fn check502<'this>(a0: &'this baryview::io::ReadError) -> (std::option::Option<u64>,) {
    method!(baryview::io::ReadError, line(a0))
}
fn check503<'this>(a0: &'this baryview::io::ReadError) -> (std::option::Option<u64>,) {
    method!(baryview::io::ReadError, byte(a0))
}
fn check504<'this>(a0: &'this baryview::io::ReadError) -> (&'this [std::string::String],) {
    method!(baryview::io::ReadError, choices(a0))
}
fn check505(value: baryview::io::ReadError) -> impl std::marker::Send {
    value
}
fn check506(value: baryview::io::ReadError) -> impl std::marker::Sync {
    value
}
fn check507(value: baryview::io::ReadError) -> impl std::marker::Unpin {
    value
}
fn check508(value: baryview::io::ReadError) -> impl std::panic::UnwindSafe {
    value
}
fn check509(value: baryview::io::ReadError) -> impl std::panic::RefUnwindSafe {
    value
}
fn check510(value: baryview::io::ReadError) -> impl std::clone::Clone {
    value
}
fn check511(value: baryview::io::ReadError) -> impl std::fmt::Debug {
    value
}
fn check512(value: baryview::io::ReadError) -> impl std::fmt::Display {
    value
}
fn check513(value: baryview::io::ReadError) -> impl std::error::Error {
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
const _: () = assert!(baryview::io::ReadErrorKind::MissingFile as i128 == 8);
const _: () = assert!(baryview::io::ReadErrorKind::SeveralMeshes as i128 == 9);
fn check525(value: &baryview::io::ReadErrorKind) {
    match value {
        baryview::io::ReadErrorKind::Io => {}
        baryview::io::ReadErrorKind::Empty => {}
        baryview::io::ReadErrorKind::NoSurface => {}
        baryview::io::ReadErrorKind::UnsupportedFormat => {}
        baryview::io::ReadErrorKind::Malformed => {}
        baryview::io::ReadErrorKind::IndexOutOfRange => {}
        baryview::io::ReadErrorKind::Truncated => {}
        baryview::io::ReadErrorKind::TooLarge => {}
        baryview::io::ReadErrorKind::MissingFile => {}
        baryview::io::ReadErrorKind::SeveralMeshes => {}
        _ => {}
    }
}
fn check526(value: baryview::io::ReadErrorKind) -> impl std::marker::Send {
    value
}
fn check527(value: baryview::io::ReadErrorKind) -> impl std::marker::Sync {
    value
}
fn check528(value: baryview::io::ReadErrorKind) -> impl std::marker::Unpin {
    value
}
fn check529(value: baryview::io::ReadErrorKind) -> impl std::panic::UnwindSafe {
    value
}
fn check530(value: baryview::io::ReadErrorKind) -> impl std::panic::RefUnwindSafe {
    value
}
fn check531(value: baryview::io::ReadErrorKind) -> impl std::clone::Clone {
    value
}
fn check532(value: baryview::io::ReadErrorKind) -> impl std::marker::Copy {
    value
}
fn check533(value: baryview::io::ReadErrorKind) -> impl std::fmt::Debug {
    value
}
fn check534(value: baryview::io::ReadErrorKind) -> impl std::cmp::PartialEq {
    value
}
fn check535(value: baryview::io::ReadErrorKind) -> impl std::cmp::Eq {
    value
}
fn check536(value: baryview::io::ReadErrorKind) -> impl std::hash::Hash {
    value
}
fn check537(value: baryview::io::ReadErrorKind) -> impl serde::Serialize {
    value
}
fn check538<'de>(value: baryview::io::ReadErrorKind) -> impl serde::Deserialize<'de> {
    value
}
const _: () = {
    use baryview::io::Reader;
};
fn check540(value: &baryview::io::Reader) {
    match value {
        baryview::io::Reader { .. } => {}
    }
}
fn check541() -> (baryview::io::Reader,) {
    exactly!(<baryview::io::Reader>::new())
}
fn check542(a0: baryview::io::Reader, a1: &str) -> (baryview::io::Reader,) {
    method!(baryview::io::Reader, with_name(a0, a1))
}
fn check543(a0: baryview::io::Reader, a1: u64) -> (baryview::io::Reader,) {
    method!(baryview::io::Reader, with_size(a0, a1))
}
fn check544(a0: baryview::io::Reader, a1: &str, a2: std::vec::Vec<u8>) -> (baryview::io::Reader,) {
    method!(baryview::io::Reader, with_companion(a0, a1, a2))
}
fn check545(a0: baryview::io::Reader, a1: &str) -> (baryview::io::Reader,) {
    method!(baryview::io::Reader, with_choice(a0, a1))
}
fn check546<'this>(
    a0: &'this mut baryview::io::Reader,
    a1: &[u8],
) -> (std::result::Result<(), baryview::io::ReadError>,) {
    method!(baryview::io::Reader, push(a0, a1))
}
fn check547(
    a0: baryview::io::Reader,
) -> (std::result::Result<baryview::io::MeshFile, baryview::io::ReadError>,) {
    method!(baryview::io::Reader, finish(a0))
}
fn check548(value: baryview::io::Reader) -> impl std::marker::Send {
    value
}
fn check549(value: baryview::io::Reader) -> impl std::marker::Unpin {
    value
}
fn check550(value: baryview::io::Reader) -> impl std::default::Default {
    value
}
fn check551(value: baryview::io::Reader) -> impl std::fmt::Debug {
    value
}
const _: () = {
    use baryview::io::read;
};
fn check553(
    a0: impl std::io::Read,
) -> (std::result::Result<baryview::io::MeshFile, baryview::io::ReadError>,) {
    exactly!(baryview::io::read(a0))
}
const _: () = {
    use baryview::io::read_data;
};
fn check555(
    a0: &[u8],
    a1: &str,
    a2: &baryview::Mesh,
    a3: std::option::Option<baryview::Element>,
) -> (std::result::Result<baryview::io::DataFile, baryview::io::DataFileError>,) {
    exactly!(baryview::io::read_data(a0, a1, a2, a3))
}
const _: () = {
    use baryview::io::read_file;
};
fn check557(
    a0: impl std::convert::AsRef<std::path::Path>,
) -> (std::result::Result<baryview::io::MeshFile, baryview::io::ReadError>,) {
    exactly!(baryview::io::read_file(a0))
}
const _: () = {
    use baryview::io::write_glb;
};
fn check559(a0: &baryview::Mesh, a1: impl std::io::Write) -> (std::io::Result<()>,) {
    exactly!(baryview::io::write_glb(a0, a1))
}
const _: () = {
    use baryview::io::write_stl;
};
fn check561(a0: &baryview::Mesh, a1: impl std::io::Write) -> (std::io::Result<()>,) {
    exactly!(baryview::io::write_stl(a0, a1))
}
const _: () = {
    use baryview::mesh;
};
const _: () = {
    use baryview::mesh::Bounds;
};
fn check564(value: &baryview::mesh::Bounds) {
    match value {
        baryview::mesh::Bounds { .. } => {}
    }
}
fn check565<'this>(a0: &'this baryview::mesh::Bounds) -> ([f64; 3],) {
    method!(baryview::mesh::Bounds, min(a0))
}
fn check566<'this>(a0: &'this baryview::mesh::Bounds) -> ([f64; 3],) {
    method!(baryview::mesh::Bounds, max(a0))
}
fn check567<'this>(a0: &'this baryview::mesh::Bounds) -> ([f64; 3],) {
    method!(baryview::mesh::Bounds, centre(a0))
}
fn check568<'this>(a0: &'this baryview::mesh::Bounds) -> ([f64; 3],) {
    method!(baryview::mesh::Bounds, size(a0))
}
fn check569<'this>(a0: &'this baryview::mesh::Bounds) -> (f64,) {
    method!(baryview::mesh::Bounds, diagonal(a0))
}
fn check570(value: baryview::mesh::Bounds) -> impl std::marker::Send {
    value
}
fn check571(value: baryview::mesh::Bounds) -> impl std::marker::Sync {
    value
}
fn check572(value: baryview::mesh::Bounds) -> impl std::marker::Unpin {
    value
}
fn check573(value: baryview::mesh::Bounds) -> impl std::panic::UnwindSafe {
    value
}
fn check574(value: baryview::mesh::Bounds) -> impl std::panic::RefUnwindSafe {
    value
}
fn check575(value: baryview::mesh::Bounds) -> impl std::clone::Clone {
    value
}
fn check576(value: baryview::mesh::Bounds) -> impl std::marker::Copy {
    value
}
fn check577(value: baryview::mesh::Bounds) -> impl std::fmt::Debug {
    value
}
fn check578(value: baryview::mesh::Bounds) -> impl std::cmp::PartialEq {
    value
}
const _: () = {
    use baryview::mesh::EdgeId;
};
fn check580(value: &baryview::mesh::EdgeId) {
    match value {
        baryview::mesh::EdgeId { .. } => {}
    }
}
const fn check581(a0: usize) -> (baryview::mesh::EdgeId,) {
    exactly!(<baryview::mesh::EdgeId>::new(a0))
}
const fn check582(a0: baryview::mesh::EdgeId) -> (usize,) {
    method!(baryview::mesh::EdgeId, index(a0))
}
fn check583(value: baryview::mesh::EdgeId) -> impl std::marker::Send {
    value
}
fn check584(value: baryview::mesh::EdgeId) -> impl std::marker::Sync {
    value
}
fn check585(value: baryview::mesh::EdgeId) -> impl std::marker::Unpin {
    value
}
fn check586(value: baryview::mesh::EdgeId) -> impl std::panic::UnwindSafe {
    value
}
fn check587(value: baryview::mesh::EdgeId) -> impl std::panic::RefUnwindSafe {
    value
}
fn check588(value: baryview::mesh::EdgeId) -> impl std::clone::Clone {
    value
}
fn check589(value: baryview::mesh::EdgeId) -> impl std::marker::Copy {
    value
}
fn check590(value: baryview::mesh::EdgeId) -> impl std::fmt::Debug {
    value
}
fn check591(value: baryview::mesh::EdgeId) -> impl std::cmp::PartialEq {
    value
}
fn check592(value: baryview::mesh::EdgeId) -> impl std::cmp::Eq {
    value
}
fn check593(value: baryview::mesh::EdgeId) -> impl std::cmp::PartialOrd {
    value
}
fn check594(value: baryview::mesh::EdgeId) -> impl std::cmp::Ord {
    value
}
fn check595(value: baryview::mesh::EdgeId) -> impl std::hash::Hash {
    value
}
fn check596<T>(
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
fn check601(value: &baryview::mesh::EdgeKind) {
    match value {
        baryview::mesh::EdgeKind::Interior => {}
        baryview::mesh::EdgeKind::Boundary => {}
        baryview::mesh::EdgeKind::NonManifold => {}
    }
}
fn check602(value: baryview::mesh::EdgeKind) -> impl std::marker::Send {
    value
}
fn check603(value: baryview::mesh::EdgeKind) -> impl std::marker::Sync {
    value
}
fn check604(value: baryview::mesh::EdgeKind) -> impl std::marker::Unpin {
    value
}
fn check605(value: baryview::mesh::EdgeKind) -> impl std::panic::UnwindSafe {
    value
}
fn check606(value: baryview::mesh::EdgeKind) -> impl std::panic::RefUnwindSafe {
    value
}
fn check607(value: baryview::mesh::EdgeKind) -> impl std::clone::Clone {
    value
}
fn check608(value: baryview::mesh::EdgeKind) -> impl std::marker::Copy {
    value
}
fn check609(value: baryview::mesh::EdgeKind) -> impl std::fmt::Debug {
    value
}
fn check610(value: baryview::mesh::EdgeKind) -> impl std::cmp::PartialEq {
    value
}
fn check611(value: baryview::mesh::EdgeKind) -> impl std::cmp::Eq {
    value
}
fn check612(value: baryview::mesh::EdgeKind) -> impl std::hash::Hash {
    value
}
const _: () = {
    use baryview::mesh::Element;
};
const _: () = {
    use baryview::mesh::FaceId;
};
fn check615(value: &baryview::mesh::FaceId) {
    match value {
        baryview::mesh::FaceId { .. } => {}
    }
}
const fn check616(a0: usize) -> (baryview::mesh::FaceId,) {
    exactly!(<baryview::mesh::FaceId>::new(a0))
}
const fn check617(a0: baryview::mesh::FaceId) -> (usize,) {
    method!(baryview::mesh::FaceId, index(a0))
}
fn check618(value: baryview::mesh::FaceId) -> impl std::marker::Send {
    value
}
fn check619(value: baryview::mesh::FaceId) -> impl std::marker::Sync {
    value
}
fn check620(value: baryview::mesh::FaceId) -> impl std::marker::Unpin {
    value
}
fn check621(value: baryview::mesh::FaceId) -> impl std::panic::UnwindSafe {
    value
}
fn check622(value: baryview::mesh::FaceId) -> impl std::panic::RefUnwindSafe {
    value
}
fn check623(value: baryview::mesh::FaceId) -> impl std::clone::Clone {
    value
}
fn check624(value: baryview::mesh::FaceId) -> impl std::marker::Copy {
    value
}
fn check625(value: baryview::mesh::FaceId) -> impl std::fmt::Debug {
    value
}
fn check626(value: baryview::mesh::FaceId) -> impl std::cmp::PartialEq {
    value
}
fn check627(value: baryview::mesh::FaceId) -> impl std::cmp::Eq {
    value
}
fn check628(value: baryview::mesh::FaceId) -> impl std::cmp::PartialOrd {
    value
}
fn check629(value: baryview::mesh::FaceId) -> impl std::cmp::Ord {
    value
}
fn check630(value: baryview::mesh::FaceId) -> impl std::hash::Hash {
    value
}
fn check631<T>(
    value: baryview::mesh::Field<baryview::mesh::FaceId, T>,
) -> impl std::ops::Index<baryview::mesh::FaceId, Output = T> {
    value
}
const _: () = {
    use baryview::mesh::Field;
};
fn check633<Id, T>(value: &baryview::mesh::Field<Id, T>) {
    match value {
        baryview::mesh::Field { .. } => {}
    }
}
fn check634<'this, Id, T>(a0: &'this baryview::mesh::Field<Id, T>) -> (&'this [T],) {
    method!(baryview::mesh::Field<Id, T>, as_slice(a0))
}
fn check635<'this, Id, T>(
    a0: &'this baryview::mesh::Field<Id, T>,
) -> (std::slice::Iter<'this, T>,) {
    method!(baryview::mesh::Field<Id, T>, iter(a0))
}
fn check636<'this, Id, T>(a0: &'this baryview::mesh::Field<Id, T>) -> (usize,) {
    method!(baryview::mesh::Field<Id, T>, len(a0))
}
fn check637<'this, Id, T>(a0: &'this baryview::mesh::Field<Id, T>) -> (bool,) {
    method!(baryview::mesh::Field<Id, T>, is_empty(a0))
}
fn check638<Id, T>(value: baryview::mesh::Field<Id, T>) -> impl std::marker::Send
where
    Id: std::marker::Send,
    T: std::marker::Send,
{
    value
}
fn check639<Id, T>(value: baryview::mesh::Field<Id, T>) -> impl std::marker::Sync
where
    Id: std::marker::Sync,
    T: std::marker::Sync,
{
    value
}
fn check640<Id, T>(value: baryview::mesh::Field<Id, T>) -> impl std::marker::Unpin
where
    Id: std::marker::Unpin,
    T: std::marker::Unpin,
{
    value
}
fn check641<Id, T>(value: baryview::mesh::Field<Id, T>) -> impl std::panic::UnwindSafe
where
    Id: std::panic::UnwindSafe,
    T: std::panic::UnwindSafe,
{
    value
}
fn check642<Id, T>(value: baryview::mesh::Field<Id, T>) -> impl std::panic::RefUnwindSafe
where
    Id: std::panic::RefUnwindSafe,
    T: std::panic::RefUnwindSafe,
{
    value
}
fn check643<Id: std::clone::Clone, T: std::clone::Clone>(
    value: baryview::mesh::Field<Id, T>,
) -> impl std::clone::Clone {
    value
}
fn check644<Id: std::cmp::PartialEq, T: std::cmp::PartialEq>(
    value: baryview::mesh::Field<Id, T>,
) -> impl std::cmp::PartialEq {
    value
}
fn check645<Id, T: std::fmt::Debug>(value: baryview::mesh::Field<Id, T>) -> impl std::fmt::Debug {
    value
}
fn check646<'a, Id, T>(
    value: &'a baryview::mesh::Field<Id, T>,
) -> impl std::iter::IntoIterator<Item = &'a T, IntoIter = std::slice::Iter<'a, T>> {
    value
}
fn check647<T>(
    value: baryview::mesh::Field<baryview::mesh::VertexId, T>,
) -> impl std::ops::Index<baryview::mesh::VertexId, Output = T> {
    value
}
const _: () = {
    use baryview::mesh::Health;
};
fn check649(value: &baryview::mesh::Health) {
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
fn check650(value: baryview::mesh::Health) -> impl std::marker::Send {
    value
}
fn check651(value: baryview::mesh::Health) -> impl std::marker::Sync {
    value
}
fn check652(value: baryview::mesh::Health) -> impl std::marker::Unpin {
    value
}
fn check653(value: baryview::mesh::Health) -> impl std::panic::UnwindSafe {
    value
}
fn check654(value: baryview::mesh::Health) -> impl std::panic::RefUnwindSafe {
    value
}
fn check655(value: baryview::mesh::Health) -> impl std::clone::Clone {
    value
}
fn check656(value: baryview::mesh::Health) -> impl std::marker::Copy {
    value
}
fn check657(value: baryview::mesh::Health) -> impl std::fmt::Debug {
    value
}
fn check658(value: baryview::mesh::Health) -> impl std::cmp::PartialEq {
    value
}
fn check659(value: baryview::mesh::Health) -> impl serde::Serialize {
    value
}
const _: () = {
    use baryview::mesh::Image;
};
fn check661(value: &baryview::mesh::Image) {
    match value {
        baryview::mesh::Image { .. } => {}
    }
}
fn check662<'this>(a0: &'this baryview::mesh::Image) -> (&'this str,) {
    method!(baryview::mesh::Image, name(a0))
}
fn check663<'this>(a0: &'this baryview::mesh::Image) -> (&'this [u8],) {
    method!(baryview::mesh::Image, bytes(a0))
}
fn check664(value: baryview::mesh::Image) -> impl std::marker::Send {
    value
}
fn check665(value: baryview::mesh::Image) -> impl std::marker::Sync {
    value
}
fn check666(value: baryview::mesh::Image) -> impl std::marker::Unpin {
    value
}
fn check667(value: baryview::mesh::Image) -> impl std::panic::UnwindSafe {
    value
}
fn check668(value: baryview::mesh::Image) -> impl std::panic::RefUnwindSafe {
    value
}
fn check669(value: baryview::mesh::Image) -> impl std::clone::Clone {
    value
}
fn check670(value: baryview::mesh::Image) -> impl std::fmt::Debug {
    value
}
fn check671(value: baryview::mesh::Image) -> impl serde::Serialize {
    value
}
fn check672<'de>(value: baryview::mesh::Image) -> impl serde::Deserialize<'de> {
    value
}
const _: () = {
    use baryview::mesh::Label;
};
fn check674(value: &baryview::mesh::Label) {
    match value {
        baryview::mesh::Label { .. } => {}
    }
}
fn check675<'this>(a0: &'this baryview::mesh::Label) -> (i64,) {
    method!(baryview::mesh::Label, value(a0))
}
fn check676<'this>(a0: &'this baryview::mesh::Label) -> (&'this str,) {
    method!(baryview::mesh::Label, name(a0))
}
fn check677<'this>(a0: &'this baryview::mesh::Label) -> ([u8; 3],) {
    method!(baryview::mesh::Label, colour(a0))
}
fn check678(value: baryview::mesh::Label) -> impl std::marker::Send {
    value
}
fn check679(value: baryview::mesh::Label) -> impl std::marker::Sync {
    value
}
fn check680(value: baryview::mesh::Label) -> impl std::marker::Unpin {
    value
}
fn check681(value: baryview::mesh::Label) -> impl std::panic::UnwindSafe {
    value
}
fn check682(value: baryview::mesh::Label) -> impl std::panic::RefUnwindSafe {
    value
}
fn check683(value: baryview::mesh::Label) -> impl std::clone::Clone {
    value
}
fn check684(value: baryview::mesh::Label) -> impl std::fmt::Debug {
    value
}
fn check685(value: baryview::mesh::Label) -> impl std::cmp::PartialEq {
    value
}
fn check686(value: baryview::mesh::Label) -> impl serde::Serialize {
    value
}
fn check687<'de>(value: baryview::mesh::Label) -> impl serde::Deserialize<'de> {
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
fn check694(value: &baryview::mesh::MeshError) {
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
fn check695(value: baryview::mesh::MeshError) -> impl std::marker::Send {
    value
}
fn check696(value: baryview::mesh::MeshError) -> impl std::marker::Sync {
    value
}
fn check697(value: baryview::mesh::MeshError) -> impl std::marker::Unpin {
    value
}
fn check698(value: baryview::mesh::MeshError) -> impl std::panic::UnwindSafe {
    value
}
fn check699(value: baryview::mesh::MeshError) -> impl std::panic::RefUnwindSafe {
    value
}
fn check700(value: baryview::mesh::MeshError) -> impl std::clone::Clone {
    value
}
fn check701(value: baryview::mesh::MeshError) -> impl std::fmt::Debug {
    value
}
fn check702(value: baryview::mesh::MeshError) -> impl std::cmp::PartialEq {
    value
}
fn check703(value: baryview::mesh::MeshError) -> impl std::cmp::Eq {
    value
}
fn check704(value: baryview::mesh::MeshError) -> impl std::error::Error {
    value
}
fn check705(value: baryview::mesh::MeshError) -> impl std::fmt::Display {
    value
}
const _: () = {
    use baryview::mesh::Property;
};
fn check707(value: &baryview::mesh::Property) {
    match value {
        baryview::mesh::Property { .. } => {}
    }
}
fn check708<'this>(a0: &'this baryview::mesh::Property) -> (&'this str,) {
    method!(baryview::mesh::Property, name(a0))
}
fn check709<'this>(a0: &'this baryview::mesh::Property) -> (baryview::Element,) {
    method!(baryview::mesh::Property, on(a0))
}
fn check710<'this>(a0: &'this baryview::mesh::Property) -> (&'this [f64],) {
    method!(baryview::mesh::Property, values(a0))
}
fn check711<'this>(a0: &'this baryview::mesh::Property) -> (&'this [baryview::mesh::Label],) {
    method!(baryview::mesh::Property, labels(a0))
}
fn check712<'this>(
    a0: &'this baryview::mesh::Property,
    a1: f64,
) -> (std::option::Option<&'this baryview::mesh::Label>,) {
    method!(baryview::mesh::Property, label(a0, a1))
}
fn check713<'this>(a0: &'this baryview::mesh::Property) -> (&'this [baryview::mesh::Property],) {
    method!(baryview::mesh::Property, components(a0))
}
fn check714(value: baryview::mesh::Property) -> impl std::marker::Send {
    value
}
fn check715(value: baryview::mesh::Property) -> impl std::marker::Sync {
    value
}
fn check716(value: baryview::mesh::Property) -> impl std::marker::Unpin {
    value
}
fn check717(value: baryview::mesh::Property) -> impl std::panic::UnwindSafe {
    value
}
fn check718(value: baryview::mesh::Property) -> impl std::panic::RefUnwindSafe {
    value
}
fn check719(value: baryview::mesh::Property) -> impl std::clone::Clone {
    value
}
fn check720(value: baryview::mesh::Property) -> impl std::fmt::Debug {
    value
}
fn check721(value: baryview::mesh::Property) -> impl std::cmp::PartialEq {
    value
}
fn check722(value: baryview::mesh::Property) -> impl serde::Serialize {
    value
}
fn check723<'de>(value: baryview::mesh::Property) -> impl serde::Deserialize<'de> {
    value
}
const _: () = {
    use baryview::mesh::Sample;
};
const _: () = {
    use baryview::mesh::Unit;
};
const _: () = assert!(baryview::mesh::Unit::Micrometre as i128 == 0);
const _: () = assert!(baryview::mesh::Unit::Millimetre as i128 == 1);
const _: () = assert!(baryview::mesh::Unit::Centimetre as i128 == 2);
const _: () = assert!(baryview::mesh::Unit::Metre as i128 == 3);
const _: () = assert!(baryview::mesh::Unit::Inch as i128 == 4);
fn check731(value: &baryview::mesh::Unit) {
    match value {
        baryview::mesh::Unit::Micrometre => {}
        baryview::mesh::Unit::Millimetre => {}
        baryview::mesh::Unit::Centimetre => {}
        baryview::mesh::Unit::Metre => {}
        baryview::mesh::Unit::Inch => {}
        _ => {}
    }
}
const _: (&[baryview::mesh::Unit],) = exactly!(<baryview::mesh::Unit>::ALL);
fn check733(a0: baryview::mesh::Unit, a1: f64, a2: i32, a3: baryview::mesh::Unit) -> (f64,) {
    method!(baryview::mesh::Unit, convert(a0, a1, a2, a3))
}
fn check734(a0: baryview::mesh::Unit) -> (&'static str,) {
    method!(baryview::mesh::Unit, name(a0))
}
fn check735(value: baryview::mesh::Unit) -> impl std::marker::Send {
    value
}
fn check736(value: baryview::mesh::Unit) -> impl std::marker::Sync {
    value
}
fn check737(value: baryview::mesh::Unit) -> impl std::marker::Unpin {
    value
}
fn check738(value: baryview::mesh::Unit) -> impl std::panic::UnwindSafe {
    value
}
fn check739(value: baryview::mesh::Unit) -> impl std::panic::RefUnwindSafe {
    value
}
fn check740(value: baryview::mesh::Unit) -> impl std::clone::Clone {
    value
}
fn check741(value: baryview::mesh::Unit) -> impl std::marker::Copy {
    value
}
fn check742(value: baryview::mesh::Unit) -> impl std::fmt::Debug {
    value
}
fn check743(value: baryview::mesh::Unit) -> impl std::cmp::PartialEq {
    value
}
fn check744(value: baryview::mesh::Unit) -> impl std::cmp::Eq {
    value
}
fn check745(value: baryview::mesh::Unit) -> impl std::hash::Hash {
    value
}
fn check746(value: baryview::mesh::Unit) -> impl serde::Serialize {
    value
}
fn check747<'de>(value: baryview::mesh::Unit) -> impl serde::Deserialize<'de> {
    value
}
const _: () = {
    use baryview::mesh::VertexId;
};
fn check749(value: &baryview::mesh::VertexId) {
    match value {
        baryview::mesh::VertexId { .. } => {}
    }
}
const fn check750(a0: usize) -> (baryview::mesh::VertexId,) {
    exactly!(<baryview::mesh::VertexId>::new(a0))
}
const fn check751(a0: baryview::mesh::VertexId) -> (usize,) {
    method!(baryview::mesh::VertexId, index(a0))
}
fn check752(value: baryview::mesh::VertexId) -> impl std::marker::Send {
    value
}
fn check753(value: baryview::mesh::VertexId) -> impl std::marker::Sync {
    value
}
fn check754(value: baryview::mesh::VertexId) -> impl std::marker::Unpin {
    value
}
fn check755(value: baryview::mesh::VertexId) -> impl std::panic::UnwindSafe {
    value
}
fn check756(value: baryview::mesh::VertexId) -> impl std::panic::RefUnwindSafe {
    value
}
fn check757(value: baryview::mesh::VertexId) -> impl std::clone::Clone {
    value
}
fn check758(value: baryview::mesh::VertexId) -> impl std::marker::Copy {
    value
}
fn check759(value: baryview::mesh::VertexId) -> impl std::fmt::Debug {
    value
}
fn check760(value: baryview::mesh::VertexId) -> impl std::cmp::PartialEq {
    value
}
fn check761(value: baryview::mesh::VertexId) -> impl std::cmp::Eq {
    value
}
fn check762(value: baryview::mesh::VertexId) -> impl std::cmp::PartialOrd {
    value
}
fn check763(value: baryview::mesh::VertexId) -> impl std::cmp::Ord {
    value
}
fn check764(value: baryview::mesh::VertexId) -> impl std::hash::Hash {
    value
}
