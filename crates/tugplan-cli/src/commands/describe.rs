//! Commands that describe the program itself.

use anyhow::Result;
use clap::{Args, CommandFactory, ValueEnum};

use crate::files;

#[derive(Clone, Copy, ValueEnum)]
enum Document {
    Instance,
    Plan,
}

/// Print the JSON Schema of instance or plan files
#[derive(Args)]
#[command(after_help = "Example:\n  tugplan schema instance > instance.schema.json")]
pub struct Schema {
    /// Which format
    document: Document,
}

impl Schema {
    pub fn run(self) -> Result<bool> {
        let schema = match self.document {
            Document::Instance => schemars::schema_for!(tugplan_planner::InstanceSpec),
            Document::Plan => schemars::schema_for!(tugplan_planner::Plan),
        };
        files::print(&(serde_json::to_string_pretty(&schema)? + "\n"))?;
        Ok(true)
    }
}

/// Print a shell's completion script
#[derive(Args)]
#[command(after_help = "Example:\n  tugplan completions bash > ~/.local/share/bash-completion/completions/tugplan")]
pub struct Completions {
    /// Which shell
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self) -> Result<bool> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut crate::Arguments::command(), "tugplan", &mut script);
        files::print(&String::from_utf8(script)?)?;
        Ok(true)
    }
}
