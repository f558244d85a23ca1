//! A sound ZIP around the fuzzer's bytes, which would never get past a checksum by themselves.

/// `bytes` are cut at each form feed, and the pieces stored under `names`. The last takes the rest.
pub fn stored(names: &[&str], bytes: &[u8]) -> Vec<u8> {
    let (mut file, mut directory, mut count) = (Vec::new(), Vec::new(), 0_u16);
    for (name, content) in names.iter().zip(bytes.splitn(names.len(), |&byte| byte == 0x0C)) {
        let mut crc = flate2::Crc::new();
        crc.update(content);
        let numbers = [crc.sum(), content.len() as u32, content.len() as u32, name.len() as u32];
        let common = [&[0; 10], numbers.map(u32::to_le_bytes).as_flattened()].concat();
        let (start, name) = ((file.len() as u32).to_le_bytes(), name.as_bytes());
        directory.extend([b"PK\x01\x02\0\0", &common[..], &[0; 10], &start, name].concat());
        file.extend([b"PK\x03\x04", &common[..], name, content].concat());
        count += 1;
    }
    let [size, start] = [directory.len(), file.len()].map(|it| (it as u32).to_le_bytes());
    let count = count.to_le_bytes();
    [&file[..], &directory, b"PK\x05\x06\0\0\0\0", &count, &count, &size, &start, &[0; 2]].concat()
}
