//! Disjoint sets whose members each agree or disagree with their set's root.

/// A union-find forest. The root of a set is its lowest member.
pub(crate) struct Sets {
    /// Twice the parent, plus one if the member disagrees with it.
    links: Vec<u32>,
}

impl Sets {
    pub fn new(count: usize) -> Self {
        Self { links: (0..count as u32).map(|member| member << 1).collect() }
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
    #[inline(always)]
    pub fn join(&mut self, a: u32, b: u32, disagree: bool) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        let (low, high) = (a.min(b) >> 1, a.max(b) >> 1);
        if low != high {
            self.links[high as usize] = low << 1 | (a ^ b ^ u32::from(disagree)) & 1;
        }
        low != high
    }

    /// The number of sets, and for each member twice its set's number, plus one if it disagrees
    /// with the root. Sets are numbered in the order of their roots.
    pub fn into_labels(mut self) -> (usize, Vec<u32>) {
        let mut count = 0;
        for member in 0..self.links.len() {
            let link = self.links[member];
            self.links[member] = if (link >> 1) as usize == member {
                count += 1;
                (count - 1) << 1
            } else {
                self.links[(link >> 1) as usize] ^ (link & 1)
            };
        }
        (count as usize, self.links)
    }
}
