"""The quantities of slope stability. Forces are per metre of slope."""

from pycore.mechanics.ground.quantities import COHESION, FRICTION_ANGLE
from pycore.soil.quantities import GAMMA, GAMMA_EFF, GAMMA_SAT, GAMMA_W
from pycore.working import Quantity

__all__ = ["COHESION", "FRICTION_ANGLE", "GAMMA", "GAMMA_EFF", "GAMMA_SAT", "GAMMA_W"]

HEIGHT = Quantity("H", "坡高", "H", "m", 2, ge=0.1, le=1000)
BETA = Quantity("beta", "坡角", r"\beta", "°", 1, ge=1, le=90)
FS = Quantity("Fs", "安全系数", r"F_\mathrm{s}", "", 3, ge=0)
FS_REQUIRED = Quantity("Fs_required", "要求的安全系数", r"F_\mathrm{st}", "", 2, ge=1, le=10)
FS_TRIAL = Quantity("Fs_trial", "安全系数的试算值", r"F_\mathrm{s0}", "", 3, gt=0)
RU = Quantity("ru", "孔压比", r"r_\mathrm{u}", "", 2, ge=0, lt=1, why="孔压达到上覆压力时有效应力已经为零")
KH = Quantity("kh", "水平地震系数", r"k_\mathrm{h}", "", 3, ge=0, le=0.5)
CU = Quantity("cu", "不排水抗剪强度", r"c_\mathrm{u}", "kPa", 1, gt=0, le=100_000)

X = Quantity("x", "横坐标", "x", "m", 2, ge=-10_000, le=10_000)
Y = Quantity("y", "高程", "y", "m", 2, ge=-10_000, le=10_000)
XC = Quantity("xc", "圆心横坐标", "x_O", "m", 2)
YC = Quantity("yc", "圆心高程", "y_O", "m", 2)
RADIUS = Quantity("R", "半径", "R", "m", 2, gt=0)
SLICES = Quantity("slices", "土条数", "n", "", 0, ge=4, le=200, whole=True)

WIDTH = Quantity("b", "条宽", "b", "m", 2, gt=0)
SLICE_HEIGHT = Quantity("h", "平均高度", "h", "m", 2)
EXIT = Quantity("x_exit", "滑弧下端的横坐标", "x_A", "m", 2)
ENTRY = Quantity("x_entry", "滑弧上端的横坐标", "x_B", "m", 2)
AREA = Quantity("A", "面积", "A", "m²", 2, ge=0)
WEIGHT = Quantity("W", "重力", "W", "kN/m", 1, ge=0)
ALPHA = Quantity("alpha", "底面倾角", r"\alpha", "°", 1, gt=-90, lt=90)
LENGTH = Quantity("l", "底面长度", "l", "m", 2, gt=0)
PORE = Quantity("u", "孔隙水压力", "u", "kPa", 1, ge=0)
NORMAL = Quantity("N", "有效法向力", "N'", "kN/m", 1)
DRIVING = Quantity("T", "下滑力", "T", "kN/m", 1)
RESISTING = Quantity("Tf", "抗滑力", r"T_\mathrm{f}", "kN/m", 1)
M_ALPHA = Quantity("m_alpha", "系数", r"m_\alpha", "", 3)
SUM_DRIVING = Quantity("sum_T", "下滑力之和", r"\Sigma T", "kN/m", 1)
SUM_RESISTING = Quantity("sum_Tf", "抗滑力之和", r"\Sigma T_\mathrm{f}", "kN/m", 1)
SLIDING_MOMENT = Quantity("Ms", "滑动力矩", r"M_\mathrm{S}", "kN·m/m", 0)
RESISTING_MOMENT = Quantity("Mr", "抗滑力矩", r"M_\mathrm{R}", "kN·m/m", 0)
