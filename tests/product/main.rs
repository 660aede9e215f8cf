//! Tests of the product as its users meet it: workbooks in, files out. They are one program,
//! since each test program would link the whole PDF engine again.

mod annex_d;
mod balancing;
mod bare;
mod batch;
mod command_line;
mod containers;
mod doubts;
mod field_files;
mod field_work;
mod folders;
mod insulation;
mod jumper;
mod labels;
mod languages;
mod layout;
mod links;
mod misreads;
mod mistakes;
mod networks;
mod norm;
mod ordinary;
mod outputs;
mod planning;
mod properties;
mod records;
mod regime;
mod report;
mod retrofit;
mod rules;
mod serve;
mod strength;
mod support;
mod thermal;
mod thermal_rings;
mod untidy;
