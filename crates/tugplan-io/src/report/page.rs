//! A self-contained HTML page: no scripts, and nothing to fetch.

use serde::Serialize;

use super::{Drawing, presentable, render};
use crate::{Cell, Table};

#[derive(Debug, Serialize)]
#[serde(rename_all = "lowercase")]
enum Block {
    Heading(String),
    Text(String),
    Alert(String),
    Figures(Vec<(String, String)>),
    /// SVG whose own template has escaped it.
    Drawing(String),
    Table {
        header: Vec<String>,
        numeric: Vec<bool>,
        rows: Vec<Vec<String>>,
    },
}

#[derive(Debug, Serialize)]
pub struct Page {
    title: String,
    blocks: Vec<Block>,
}

impl Page {
    pub fn new(title: &str) -> Self {
        Self { title: presentable(title), blocks: Vec::new() }
    }

    fn add(&mut self, block: Block) -> &mut Self {
        self.blocks.push(block);
        self
    }

    pub fn heading(&mut self, text: &str) -> &mut Self {
        self.add(Block::Heading(presentable(text)))
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        self.add(Block::Text(presentable(text)))
    }

    pub fn alert(&mut self, text: &str) -> &mut Self {
        self.add(Block::Alert(presentable(text)))
    }

    /// Headline numbers, each under its name.
    pub fn figures<'a>(&mut self, figures: impl IntoIterator<Item = (&'a str, String)>) -> &mut Self {
        self.add(Block::Figures(figures.into_iter().map(|(name, value)| (name.to_owned(), value)).collect()))
    }

    pub fn drawing(&mut self, drawing: &Drawing) -> &mut Self {
        self.add(Block::Drawing(drawing.to_svg()))
    }

    pub fn table(&mut self, table: &Table) -> &mut Self {
        let numeric = (0..table.header.len()).map(|column| table.is_numeric(column)).collect();
        self.add(Block::Table {
            header: table.header.clone(),
            numeric,
            rows: table.rows.iter().map(|row| row.iter().map(Cell::shown).collect()).collect(),
        })
    }

    pub fn to_html(&self) -> String {
        render(include_str!("../../templates/page.html"), self)
    }
}
