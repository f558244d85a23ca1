//! The checks that this machine could not run. They are listed last, where they will be seen.

#[derive(Default)]
pub struct Unchecked(Vec<String>);

impl Unchecked {
    pub fn add(&mut self, what: &str, remedy: &str) {
        self.0.push(format!("{what}: {remedy}"));
    }

    pub fn print(&self) {
        if !self.0.is_empty() {
            eprintln!("\nNot checked on this machine:\n  {}", self.0.join("\n  "));
        }
    }
}
