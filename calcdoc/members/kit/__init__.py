"""What every member is made of: inputs, a beam's system and loads, its forces, and a choice."""

from calcdoc.members.kit.anchors import anchor_forces
from calcdoc.members.kit.beam import Beam, analyse
from calcdoc.members.kit.choice import check_governing, choose, chosen_size
from calcdoc.members.kit.combining import greatest
from calcdoc.members.kit.effects import Effects, Spot, ultimate
from calcdoc.members.kit.floor import Column, Floor, Girder, Wall, WallOpening
from calcdoc.members.kit.frame_members import FrameSection, Restraints, check_member
from calcdoc.members.kit.given import Given, Plain
from calcdoc.members.kit.loads import BeamLoads, Load, Loading, PointLoads, read_loads
from calcdoc.members.kit.searching import holds
from calcdoc.members.kit.system import BeamSystem, Cantilevers, Field, Layout, lay_out

__all__ = [
    "Beam",
    "BeamLoads",
    "BeamSystem",
    "Cantilevers",
    "Column",
    "Effects",
    "Field",
    "Floor",
    "FrameSection",
    "Girder",
    "Given",
    "Layout",
    "Load",
    "Loading",
    "Plain",
    "PointLoads",
    "Restraints",
    "Spot",
    "Wall",
    "WallOpening",
    "analyse",
    "anchor_forces",
    "check_governing",
    "check_member",
    "choose",
    "chosen_size",
    "greatest",
    "holds",
    "lay_out",
    "read_loads",
    "ultimate",
]
