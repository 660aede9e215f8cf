//! The steps of the calculation, in order.

use super::formulas::Forces;
use super::input::{Anchor, Pipeline, Project};

pub struct Calculation {
    pub project: Project,
    /// On each fixed support.
    pub forces: Vec<Forces>,
}

pub fn run(project: Project) -> Calculation {
    let forces = project.anchors.iter().map(|anchor| anchor.forces(&project.pipelines[anchor.pipeline])).collect();
    Calculation { project, forces }
}

impl Calculation {
    pub fn anchors(&self) -> impl Iterator<Item = (&Anchor, &Forces)> {
        self.project.anchors.iter().zip(&self.forces)
    }

    pub fn most_loaded(&self) -> Option<&Forces> {
        self.forces.iter().max_by(|a, b| a.load_n.total_cmp(&b.load_n))
    }

    pub fn utilisation(&self) -> Option<f64> {
        self.project.pipelines.iter().map(Pipeline::utilisation).reduce(f64::max)
    }

    /// Those that more supports would mend.
    pub fn long_spans(&self) -> Vec<&String> {
        self.failing().filter(|one| one.allowed_span_m().is_some()).map(|one| &one.name).collect()
    }

    pub fn thin_walls(&self) -> Vec<&String> {
        self.failing().filter(|one| one.allowed_span_m().is_none()).map(|one| &one.name).collect()
    }

    pub fn failing(&self) -> impl Iterator<Item = &Pipeline> {
        self.project.pipelines.iter().filter(|pipeline| !pipeline.holds())
    }
}
