//! Numbers positions as they first appear.

use std::hash::{BuildHasher, RandomState};
use std::hint::select_unpredictable as select;

use glam::DVec3;

use crate::io::error::Cause;
use crate::io::read::{Builder, Result};
use crate::mesh::MAX_VERTICES;
use crate::util::prefetch::touch;

/// A slot holds a vertex number plus one, under a few bits of its hash that spare most visits to
/// the wrong position. Zero is an empty slot.
const NUMBER_MASK: u32 = (MAX_VERTICES as u32 + (1 << 16)).next_power_of_two() - 1;

/// How many corners have their memory fetched together.
const GROUP: usize = 384;

/// How many of the latest vertices are also kept in a table that stays in the cache.
const RECENT: usize = 1 << 14;

/// An open-addressed table of the mesh's positions, at most half full.
pub(super) struct Welder {
    slots: Vec<u32>,
    /// The hash and number of the last vertex that was looked up, by the low bits of its hash.
    /// Most files come back to a vertex soon, and then need not search `slots`.
    recent: Vec<[u32; 2]>,
    /// Unknown to whoever wrote the file, so that no choice of positions makes them all collide.
    seed: u64,
}

impl Default for Welder {
    fn default() -> Self {
        let seed = RandomState::new().hash_one(0_u8);
        Self { slots: Vec::new(), recent: vec![[0; 2]; RECENT], seed }
    }
}

impl Welder {
    /// Makes room for `vertices` in all.
    pub fn reserve(&mut self, vertices: usize, positions: &[DVec3]) -> Result {
        if vertices * 2 <= self.slots.len() {
            return Ok(());
        }
        let length = (vertices * 2).max(self.slots.len() * 2);
        self.slots = Vec::new();
        self.slots.try_reserve_exact(length).map_err(|_| Cause::OutOfMemory)?;
        self.slots.resize(length, 0);
        for (vertex, position) in positions.iter().enumerate() {
            let hash = self.hash(position);
            let mut slot = self.home(hash);
            while self.slots[slot] != 0 {
                slot = if slot + 1 == length { 0 } else { slot + 1 };
            }
            self.slots[slot] = tag(hash) | (vertex as u32 + 1);
        }
        Ok(())
    }

    /// Adds a corner to the mesh for each of `corners`, and a vertex for each new one.
    pub fn add_corners(&mut self, corners: &mut [DVec3], mesh: &mut Builder) -> Result {
        if mesh.raw.positions.len() + corners.len() >= NUMBER_MASK as usize {
            return Err(Cause::TooManyVertices.into());
        }
        self.reserve(mesh.raw.positions.len() + corners.len(), &mesh.raw.positions)?;
        corners.chunks_mut(GROUP).try_for_each(|group| self.add_group(group, mesh))?;
        mesh.raw.welded_corners = mesh.raw.corners.len() - mesh.raw.positions.len();
        Ok(())
    }

    fn add_group(&mut self, corners: &mut [DVec3], mesh: &mut Builder) -> Result {
        // Each corner's hash, and then its vertex.
        let numbers = &mut [0; GROUP][..corners.len()];
        for (position, hash) in corners.iter_mut().zip(&mut *numbers) {
            // Adding zero turns −0 into 0.
            *position += DVec3::ZERO;
            *hash = self.hash(position);
        }
        self.read_ahead(numbers, &mesh.raw.positions);
        for (position, number) in corners.iter().zip(&mut *numbers) {
            let (hash, place) = (*number, *number as usize % RECENT);
            let [known, vertex] = self.recent[place];
            let is_there = |known| same_bits(known, position);
            if known != hash || !mesh.raw.positions.get(vertex as usize).is_some_and(is_there) {
                self.recent[place] = [hash, self.find_or_add(position, hash, mesh)?];
            }
            *number = self.recent[place][1];
        }
        mesh.make_room_for_corners(numbers.len())?;
        mesh.raw.corners.extend_from_slice(numbers);
        Ok(())
    }

    /// Fetches at once the slots that will be searched, and then the positions that they name.
    fn read_ahead(&self, hashes: &[u32], positions: &[DVec3]) {
        let (mut unknown, mut count) = ([0; GROUP], 0);
        for &hash in hashes {
            unknown[count] = hash;
            count += usize::from(self.recent[hash as usize % RECENT][0] != hash);
        }
        touch(unknown[..count].iter().map(|&hash| self.slots[self.home(hash)].into()));
        // In a file that is in order, nearly all of these are new.
        if 3 * count < hashes.len() {
            return;
        }
        for hash in &mut unknown[..count] {
            let home = self.home(*hash);
            let entry = |step| self.slots.get(home + step).copied().unwrap_or(0);
            let is_likely = entry(0) & !NUMBER_MASK == tag(*hash);
            *hash = (select(is_likely, entry(0), entry(1)) & NUMBER_MASK).wrapping_sub(1);
        }
        let named = unknown[..count].iter().filter_map(|&vertex| positions.get(vertex as usize));
        touch(named.map(|position| position.x.to_bits() ^ position.z.to_bits()));
    }

    #[inline(always)]
    fn find_or_add(&mut self, position: &DVec3, hash: u32, mesh: &mut Builder) -> Result<u32> {
        let mut slot = self.home(hash);
        loop {
            let entry = self.slots[slot];
            if entry == 0 {
                mesh.add_vertex(*position)?;
                let count = mesh.raw.positions.len() as u32;
                self.slots[slot] = tag(hash) | count;
                return Ok(count - 1);
            }
            let vertex = (entry & NUMBER_MASK) - 1;
            if entry & !NUMBER_MASK == tag(hash)
                && same_bits(&mesh.raw.positions[vertex as usize], position)
            {
                return Ok(vertex);
            }
            slot = if slot + 1 == self.slots.len() { 0 } else { slot + 1 };
        }
    }

    #[inline(always)]
    fn hash(&self, position: &DVec3) -> u32 {
        // Round coordinates differ only in their top bits, which a product alone would not spread.
        let mix = |state: u64, coordinate: f64| {
            let state = state ^ coordinate.to_bits();
            (state ^ state >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15)
        };
        (mix(mix(mix(self.seed, position.x), position.y), position.z) >> 32) as u32
    }

    #[inline(always)]
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize
    }
}

#[inline(always)]
fn tag(hash: u32) -> u32 {
    hash << NUMBER_MASK.count_ones()
}

/// Unlike `==`, this finds a NaN again, which would otherwise fill the table with its copies.
#[inline(always)]
fn same_bits(a: &DVec3, b: &DVec3) -> bool {
    let differ = |a: f64, b: f64| a.to_bits() ^ b.to_bits();
    differ(a.x, b.x) | differ(a.y, b.y) | differ(a.z, b.z) == 0
}
