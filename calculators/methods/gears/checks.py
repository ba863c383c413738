"""What a gear design is judged by."""

from calculators.engine import Check, _

RATIO = Check("ratio", _("Accuracy of the gear ratio"))
UNDERCUT = Check("undercut", _("No undercut of the teeth"))
SPEED = Check("speed", _("Speed allowed by the accuracy grade"))
CONTACT = Check("contact", _("Contact strength of the teeth"))
CONTACT_UNDERLOAD = Check("contact_underload", _("Underload in contact stress"), advice=True)
BENDING = Check("bending", _("Bending strength of the teeth"))
BENDING_UNDERLOAD = Check("bending_underload", _("Underload in bending stress"), advice=True)
FACE_WIDTH = Check("face_width", _("Face width of spiral teeth"))
ASSEMBLY = Check("assembly", _("Even spacing of the planets in assembly"))
NEIGHBOUR = Check("neighbour", _("Clearance between neighbouring planets"))
