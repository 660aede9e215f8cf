//! Deciphers an xls file that opens without a password: Excel enciphers a workbook whose structure
//! is protected with a key known to all. The two RC4 schemes are those of [MS-OFFCRYPTO] 2.3.5 and 2.3.6.

use md5::{Digest, Md5};
use sha1::Sha1;

use super::record::{END, PASSWORD, Record, SHEET};
use crate::locale::Message;
use crate::workbook::open::limits::Opened;

const DEFAULT_PASSWORD: &str = "VelvetSweatshop";
const BLOCK_BYTES: usize = 1024;

type KeyOfBlock = Box<dyn Fn(u32) -> Vec<u8>>;

pub fn decipher(data: &mut [u8]) -> Opened<()> {
    let header = Record::all(data).take_while(|record| record.kind != END).find(|record| record.kind == PASSWORD);
    let Some(header) = header else { return Ok(()) };
    let mut mask = default_mask(header.body).ok_or_else(|| Message::new("file-password"))?;
    let mut offset = 0;
    while let Some(Record { kind, body, .. }) = Record::first(&data[offset..]) {
        let end = offset + 4 + body.len();
        // [MS-XLS] 2.2.10 lists what is left in the clear.
        let clear = match kind {
            0x0809 | PASSWORD | 0x00E1 | 0x0138 | 0x0194..=0x0196 => usize::MAX,
            SHEET => 8,
            _ => 4,
        };
        data[offset..end]
            .iter_mut()
            .zip(&mut mask)
            .skip(clear.min(end - offset))
            .for_each(|(byte, mask)| *byte ^= mask);
        offset = end;
    }
    Ok(())
}

/// The bytes that the stream is masked with, from its start. None if it has a real password.
fn default_mask(header: &[u8]) -> Option<impl Iterator<Item = u8> + use<>> {
    let password: Vec<u8> = DEFAULT_PASSWORD.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let word = |offset: usize| Some(u32::from_le_bytes(*header.get(offset..)?.first_chunk()?) as usize);
    let unmasked = |bytes: Vec<u8>, key: &KeyOfBlock| Vec::from_iter(rc4(&key(0)).zip(bytes).map(|(a, b)| a ^ b));
    let key = match header.first_chunk()? {
        [1, 0, 1, 0, 1, 0] => {
            let secret = Md5::digest([&Md5::digest(password)[..5], header.get(6..22)?].concat().repeat(16));
            let key: KeyOfBlock =
                Box::new(move |block| Md5::digest([&secret[..5], &block.to_le_bytes()].concat()).to_vec());
            let check = unmasked(header.get(22..54)?.to_vec(), &key);
            (Md5::digest(&check[..16])[..] == check[16..]).then_some(key)
        }
        [1, 0, 2..=4, 0, 2, 0] => {
            let (verifier, length) = (header.get(14..)?.get(word(10)?..)?.get(..60)?, (word(30)? / 8).clamp(5, 16));
            let secret = Sha1::digest([&verifier[4..20], &password].concat());
            let key: KeyOfBlock = Box::new(move |block| {
                let mut key = Sha1::digest([&secret[..], &block.to_le_bytes()].concat())[..length].to_vec();
                // A key of 40 bits is padded to 128.
                key.resize(if length == 5 { 16 } else { length }, 0);
                key
            });
            let check = unmasked([&verifier[20..36], &verifier[40..]].concat(), &key);
            (Sha1::digest(&check[..16])[..] == check[16..]).then_some(key)
        }
        _ => None,
    }?;
    Some((0..).flat_map(move |block| rc4(&key(block)).take(BLOCK_BYTES)))
}

fn rc4(key: &[u8]) -> impl Iterator<Item = u8> + use<> {
    let mut state: [u8; 256] = std::array::from_fn(|index| index as u8);
    let mut other = 0_u8;
    for (index, byte) in (0..256).zip(key.iter().cycle()) {
        other = other.wrapping_add(state[index]).wrapping_add(*byte);
        state.swap(index, other.into());
    }
    other = 0;
    (0..256).cycle().skip(1).map(move |index| {
        other = other.wrapping_add(state[index]);
        state.swap(index, other.into());
        state[usize::from(state[index].wrapping_add(state[usize::from(other)]))]
    })
}
