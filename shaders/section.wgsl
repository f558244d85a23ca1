// What a section leaves out. Every program has CUT while there is a plane, but those of the cap.

#if CUT
fn is_cut_away(view_position: vec3f) -> bool {
    return dot(u.cut_plane, vec4f(view_position, 1.0)) > 0.0;
}
#endif
