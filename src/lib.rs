#![allow(dead_code)]
mod document; mod excel; mod locale; mod physics; mod problem; mod render; mod workbook;