//! Bytes in, mesh out, and back.
