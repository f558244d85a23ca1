//! Finding out whether there is memory for the curvature tensor, before it is computed.

use super::Model;

const TENSOR_BYTES_PER_TRIANGLE: usize = 92;
/// What the sorted copy of a mesh in no order adds. It is freed before the tensor needs most.
const SORTED_BYTES_PER_TRIANGLE: usize = 20;

#[derive(Debug, thiserror::Error)]
#[error(
    "There is not enough memory for this look on so large a mesh. \
    Choose another, such as Gaussian curvature, or simplify the mesh."
)]
pub struct NoRoomForTensor;

impl Model {
    /// Asks for what the tensor is about to need. If the tensor found that lacking, it would abort.
    pub fn check_room_for_tensor(&mut self) -> Result<(), NoRoomForTensor> {
        if !self.has_room_for_tensor {
            let sorted = self.mesh().spatial_order().map_or(0, |_| SORTED_BYTES_PER_TRIANGLE);
            // In pieces, as the tensor's arrays are, so that it can use what reading has left free.
            let mut trial = vec![Vec::<[u8; 4]>::new(); (TENSOR_BYTES_PER_TRIANGLE + sorted) / 4];
            let faces = self.mesh().face_count();
            self.has_room_for_tensor =
                trial.iter_mut().all(|piece| piece.try_reserve_exact(faces).is_ok());
            std::hint::black_box(trial);
        }
        self.has_room_for_tensor.then_some(()).ok_or(NoRoomForTensor)
    }
}
