//! Disjoint sets whose members each agree or disagree with their set's root.

use crate::util::blocks::{collect, in_blocks};

/// A union-find forest. The root of a set is its lowest member.
pub(crate) struct UnionFind {
    /// Twice the parent, plus one if the member disagrees with it.
    links: Vec<u32>,
}

impl UnionFind {
    pub fn new(count: usize) -> Self {
        Self { links: collect(count, |member| (member as u32) << 1) }
    }

    /// Twice the root, plus one if the member disagrees with it.
    #[inline(always)]
    fn find(&mut self, mut member: u32) -> u32 {
        let mut disagrees = 0;
        loop {
            let link = self.links[member as usize];
            let above = self.links[(link >> 1) as usize];
            if above >> 1 == link >> 1 {
                return link ^ disagrees;
            }
            let shortcut = above ^ (link & 1);
            self.links[member as usize] = shortcut;
            disagrees ^= shortcut & 1;
            member = shortcut >> 1;
        }
    }

    #[inline(always)]
    pub fn grandparent(&self, member: u32) -> u32 {
        self.links[(self.links[member as usize] >> 1) as usize] >> 1
    }

    pub fn root(&mut self, member: u32) -> u32 {
        self.find(member) >> 1
    }

    /// Joins two members' sets. Returns false, and changes nothing, if they were one set already.
    pub fn join(&mut self, a: u32, b: u32) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        self.link(a, b);
        a >> 1 != b >> 1
    }

    /// Joins a member that is still alone to each of `others`, given with whether it disagrees.
    #[inline(always)]
    pub fn attach(&mut self, member: u32, others: impl Iterator<Item = (u32, bool)>) {
        others.fold(member << 1, |found, (other, disagree)| {
            let other = self.find(other) ^ u32::from(disagree);
            self.link(found, other)
        });
    }

    /// Takes two results of [`Self::find`] for members that agree, and gives their common one.
    #[inline(always)]
    fn link(&mut self, a: u32, b: u32) -> u32 {
        if a >> 1 == b >> 1 {
            return a;
        }
        let (low, high) = (a.min(b), a.max(b));
        self.links[high as usize >> 1] = low ^ (high & 1);
        low
    }

    /// The number of sets, and for each member twice its set's number, plus one if it disagrees
    /// with the root. Sets are numbered in the order of their roots.
    pub fn into_labels(mut self) -> (usize, Vec<u32>) {
        let mut count = 0;
        in_blocks(self.links.len(), &mut |block| {
            let links = self.links.as_mut_slice();
            for member in block {
                let link = links[member];
                links[member] = if (link >> 1) as usize == member {
                    count += 1;
                    (count - 1) << 1
                } else {
                    links[(link >> 1) as usize] ^ (link & 1)
                };
            }
        });
        (count as usize, self.links)
    }
}
