//! A coarser graph, whose nodes are clusters of a finer one's.
//!
//! Clusters grow along links, so none reaches through a thin wall or over a crease. They have one
//! radius everywhere, so small triangles catch up with large ones.

use glam::Vec3;

use super::graph::{Graph, Link};
use crate::util::blocks::in_blocks;

const NONE: u32 = u32::MAX;

/// The cluster of each node, and how many there are. Each node that no cluster has reached starts
/// one, which takes the nodes that are nearer to it than to any other.
pub(super) fn clusters(graph: &Graph, radius: f32) -> (Vec<u32>, usize) {
    let mut nearest = vec![(NONE, radius * radius); graph.len()];
    let (mut count, mut reached) = (0, Vec::new());
    in_blocks(graph.len(), &mut |block| {
        for seed in block {
            if nearest[seed].0 != NONE {
                continue;
            }
            let centre = graph.points[seed];
            nearest[seed] = (count, 0.0);
            reached.push(seed);
            while let Some(node) = reached.pop() {
                for link in graph.links(node) {
                    let far = link.to as usize;
                    let distance = graph.points[far].distance_squared(centre);
                    if distance < nearest[far].1 {
                        nearest[far] = (count, distance);
                        reached.push(far);
                    }
                }
            }
            count += 1;
        }
    });
    (nearest.iter().map(|found| found.0).collect(), count as usize)
}

/// Joins the nodes of each cluster. `area_of` gives the area that a link of a node stands for.
pub(super) fn coarsen(
    fine: &Graph,
    (cluster_of, count): (&[u32], usize),
    area_of: impl Fn(usize, Link) -> f32,
) -> Graph {
    let (mut points, mut areas) = (vec![Vec3::ZERO; count], vec![0.0; count]);
    // Each cluster's nodes, as a linked list.
    let (mut firsts, mut nexts) = (vec![NONE; count], vec![NONE; fine.len()]);
    in_blocks(fine.len(), &mut |block| {
        for node in block {
            let cluster = cluster_of[node] as usize;
            points[cluster] += fine.points[node] * fine.areas[node];
            areas[cluster] += fine.areas[node];
            nexts[node] = std::mem::replace(&mut firsts[cluster], node as u32);
        }
    });
    let (mut starts, mut links) = (vec![0; count + 1], Vec::<Link>::with_capacity(6 * count));
    let mut shares = vec![0.0; count];
    in_blocks(count, &mut |block| {
        for cluster in block {
            let (start, mut node, mut total) = (links.len(), firsts[cluster], 0.0);
            while node != NONE {
                for &link in fine.links(node as usize) {
                    let to = cluster_of[link.to as usize];
                    if to as usize != cluster {
                        let weight = area_of(node as usize, link);
                        total += weight;
                        match links[start..].iter_mut().find(|known| known.to == to) {
                            Some(known) => known.weight += weight,
                            None => links.push(Link { to, weight }),
                        }
                    }
                }
                node = nexts[node as usize];
            }
            starts[cluster + 1] = links.len() as u32;
            points[cluster] /= areas[cluster].max(f32::MIN_POSITIVE);
            shares[cluster] = total / (2.0 * areas[cluster]);
        }
    });
    // The links inside a cluster are gone, so the rest must stand for their area too. Both ends
    // scale a link alike, so that what one gains the other loses.
    in_blocks(count, &mut |block| {
        for cluster in block {
            for link in &mut links[starts[cluster] as usize..starts[cluster + 1] as usize] {
                let (own, far): (f32, f32) = (shares[cluster], shares[link.to as usize]);
                link.weight /= (0.5 * (own + far)).max(0.85 * own.max(far)).max(f32::MIN_POSITIVE);
            }
        }
    });
    Graph { points, areas, starts, links }
}
