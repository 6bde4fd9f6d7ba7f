CHARACTER_GENDERS = {
	FEMALE = { "willow", "wendy", "wickerbottom", "wathgrithr", "winona", "wurt", "wanda" },
	MALE = {
		"wilson", "woodie", "waxwell", "wolfgang", "wes", "webber", "warly", "wortox", "wormwood", "walter",
	},
	NEUTRAL = {},
	PLURAL = {},
	ROBOT = { "wx78", "pyro" },
}
COMMAND_PERMISSION = { ADMIN = "ADMIN", MODERATOR = "MODERATOR", USER = "USER" }
DST_CHARACTERLIST = {
	"wilson", "willow", "wolfgang", "wendy", "wx78", "wickerbottom", "woodie", "wes", "waxwell", "wathgrithr",
	"webber", "winona", "warly", "wortox", "wormwood", "wurt", "walter", "wanda", "wonkey",
}
MODCHARACTERLIST = {}
PLAYERSTUNLOCK = { ALWAYS = 0, OFTEN = 1, SOMETIMES = 2, RARELY = 3, NEVER = 4 }
USERFLAGS = {
	IS_GHOST = 1, IS_AFK = 2, CHARACTER_STATE_1 = 4, CHARACTER_STATE_2 = 8, IS_LOADING = 16,
	CHARACTER_STATE_3 = 32,
}
MODCHARACTEREXCEPTIONS_DST = {}
MODCHARACTERMODES = {}
SEAMLESSSWAP_CHARACTERLIST = { "wonkey" }
