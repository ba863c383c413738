"""Mistakes and gaps in the two papers."""

from calculators.engine import Erratum, _

S1 = Erratum(
    "S1",
    "formula",
    "wear-paper",
    _("The worm's diameter in a shifted drive"),
    _("The shift is added to the diameter once: $d_{w1}$ = $d_1$ + $x_2$·$m$."),
    _("It is added twice: $d_{w1}$ = $d_1$ + 2·$x_2$·$m$."),
    _("By the paper's own formula (7), the centre distance, and so the worm's working radius, grows by $x_2$·$m$."),
)
S2 = Erratum(
    "S2",
    "formula",
    "wear-paper",
    _("The force in a shifted mesh"),
    _("The force is taken at the working diameter, but with the lead angle $γ$ of the reference cylinder."),
    _("The lead angle $γ_w$ of the working cylinder is used."),
    _("Otherwise the shift alone would change the torque on the wheel, in the ratio $d_1$/$d_{w1}$."),
)
S3 = Erratum(
    "S3",
    "formula",
    "wear-paper",
    _("The Hertz formulas"),
    _("The pressure and the contact width are found from the wheel's radius of curvature $ρ_{2j}$ alone."),
    _("The reduced radius of both profiles is used, as the paper's text defines it."),
    _(
        "An involute worm is convex in the mid-plane. On the paper's data the highest pressure rises from 138 to "
        "180 MPa, and the life changes by 3 %."
    ),
)
S4 = Erratum(
    "S4",
    "lost",
    "wear-paper",
    _("Formula (3) for the curvature"),
    _(
        "An “angular coordinate” $ε_j$ is added to $α_{cj}$, but its formula is lost; $γ_b$ is said to be on the "
        "reference cylinder."
    ),
    _("$ε_j$ is the point's angle from the mid-plane, which is zero here, and $γ_b$ is the base lead angle."),
    _(
        "Only then does the formula give the curvature of the thread's axial section. The author may have taken "
        "another angle, so his curves may differ."
    ),
)
S5 = Erratum(
    "S5",
    "slip",
    "wear-paper",
    _("The limits of the points and of the shift"),
    _("The points must lie strictly between $x_A$ and $x_B$, and the shift is limited by “$x_2$ ≤ ±1”."),
    _("The ends are allowed, and the shift lies between −1 and 1."),
    _(
        "The paper's own first point is $x_A$ = 18 mm, though contact in the mid-plane starts only at 18.8 mm. "
        "Its last point, 26 mm, is not the exit from the mesh, which is at 30 mm."
    ),
)
S6 = Erratum(
    "S6",
    "formula",
    "double-rim-paper",
    _("The screw parameter"),
    _("It is 0.5·$m$ for any worm."),
    _("It is 0.5·$m$·$z_1$."),
    _("The lead is $z_1$ axial pitches, so the printed value suits one start only; the paper's prototype has four."),
)
S7 = Erratum(
    "S7",
    "slip",
    "double-rim-paper",
    _("Formulas (1) and (2) for the generating line"),
    _("The line is $z_0$ = $y_0$/tan $α$ in the plane $x_0z_0$; (2) has $y_0$ for $y_1$ and $z$ for $z_1$."),
    _("The line is $z_0$ = −$y_0$·tan $α$ in the plane $y_0z_0$; $α$ is the axial profile angle, from the radius."),
    _("Only this line leads to the paper's equations (3) of the thread."),
)
S8 = Erratum(
    "S8",
    "formula",
    "double-rim-paper",
    _("The hand of the thread in equations (3)"),
    _("The thread is right-handed, and changing the sign of $α$ makes it left-handed."),
    _("The equations describe a left-hand thread; a right-hand one is its mirror image."),
    _("The sign of $α$ selects the other flank of the same thread. The hand changes with the sign of $k$."),
)
S9 = Erratum(
    "S9",
    "formula",
    "double-rim-paper",
    _("Equations (14), (16) and (17) of meshing"),
    _("They have the centre distance $a_w$ alone."),
    _("It is replaced by $a_w$ − $k$/$i$, which is $a_w$ − $d_2$/2."),
    _("The term with the ratio was dropped. Without it, the sliding velocity does not lie in the tangent plane."),
)
S10 = Erratum(
    "S10",
    "formula",
    "double-rim-paper",
    _("The third of equations (15)"),
    _("Its right side is zero."),
    _("Its right side is $a_w$ − $k$/$i$."),
    _("Zero is true only for $a_w$ = $d_2$/2, and it contradicts (14), from which the equation is obtained."),
)
S11 = Erratum(
    "S11",
    "slip",
    "double-rim-paper",
    _("Equations (8), (10) and (14)"),
    _(
        "(8) has $z_1$·cos $φ_1$, (10) has cos $φ_1$·sin $φ_1$, and (14) divides by $x_1$·sin $φ_1$ + $y_1$·cos $φ_1$. "
        "The sections are said to follow from (13)."
    ),
    _(
        "These read $z_1$·cos $φ_2$, cos $φ_1$·sin $φ_2$ and $x_1$·sin $v$ + $y_1$·cos $v$, which is the radius. "
        "The sections follow from (15). The paper's $i$ is 1/$u$."
    ),
    _("This is what repeating the paper's substitutions gives."),
)
S12 = Erratum(
    "S12",
    "claim",
    "double-rim-paper",
    _("The work of the two rims"),
    _("The thread meshes with both rims at once. Undercut is not examined."),
    _("Near the worm's sides a flank of the thread meshes with one rim only; the other rim works in reverse."),
    _("On the other rim the envelope lies inside the thread, so the hob cuts that part of the tooth away."),
)
S13 = Erratum(
    "S13",
    "claim",
    "double-rim-paper",
    _("The design of the wheel"),
    _("The rims are offset by half a pitch, and the wheel's largest diameter exceeds the centre distance."),
    _("The offset is half a pitch for an odd number of starts and none for an even one. The largest radius is meant."),
    _("From one side of the worm to the other, the thread advances by $z_1$/2 pitches."),
)

WEAR_ERRATA = (S1, S2, S3, S4, S5)
DOUBLE_RIM_ERRATA = (S6, S7, S8, S9, S10, S11, S12, S13)
