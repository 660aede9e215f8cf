//! The steps of the calculation, in order.

use super::formulas::Forces;
use super::input::{Anchor, Pipeline, Project};

pub struct Calculation {
    pub project: Project,
    /// On each fixed support.
    forces: Vec<Forces>,
}

pub fn run(project: Project) -> Calculation {
    let forces = project.anchors.iter().map(|anchor| anchor.forces(&project.pipelines[anchor.pipeline])).collect();
    Calculation { project, forces }
}

impl Calculation {
    pub fn anchors(&self) -> impl Iterator<Item = (&Anchor, &Forces)> {
        self.project.anchors.iter().zip(&self.forces)
    }

    pub fn failing(&self) -> impl Iterator<Item = &Pipeline> {
        self.project.pipelines.iter().filter(|pipeline| !pipeline.holds())
    }
}
