-- state only: The game's own RPCs are for remote clients. One that is sent is noted in `TheNet.requests`.
RPC = {}

local count = 0
for name in ([[
	LeftClick RightClick ActionButton AttackButton InspectButton ResurrectButton ControllerActionButton
	ControllerActionButtonDeploy ControllerAltActionButton ControllerAttackButton StopControl StopAllControls
	DirectWalking DragWalking PredictWalking StopWalking DoWidgetButtonAction ReturnActiveItem PutOneOfActiveItemInSlot
	PutAllOfActiveItemInSlot TakeActiveItemFromHalfOfSlot TakeActiveItemFromAllOfSlot AddOneOfActiveItemToSlot
	AddAllOfActiveItemToSlot SwapActiveItemWithSlot UseItemFromInvTile ControllerUseItemOnItemFromInvTile
	ControllerUseItemOnSelfFromInvTile ControllerUseItemOnSceneFromInvTile InspectItemFromInvTile DropItemFromInvTile
	EquipActiveItem EquipActionItem SwapEquipWithActiveItem TakeActiveItemFromEquipSlot MoveInvItemFromAllOfSlot
	MoveInvItemFromHalfOfSlot MoveItemFromAllOfSlot MoveItemFromHalfOfSlot MakeRecipeFromMenu MakeRecipeAtPoint
	BufferBuild WakeUp ClosePopup
]]):gmatch("%S+") do
	count = count + 1
	RPC[name] = count
end

function SendRPCToServer(code, ...)
	TheNet:SendRPCToServer(assert(code, "no such RPC"), ...)
end

function checkbool(value)
	return value == nil or type(value) == "boolean"
end

function checknumber(value)
	return type(value) == "number"
end

function checkuint(value)
	return checknumber(value) and value >= 0 and value % 1 == 0
end

function checkstring(value)
	return type(value) == "string"
end

function checkentity(value)
	return type(value) == "table" and value.GUID ~= nil
end

local function optional(check)
	return function(value)
		return value == nil or check(value)
	end
end

optbool = checkbool
optnumber = optional(checknumber)
optuint = optional(checkuint)
optstring = optional(checkstring)
optentity = optional(checkentity)

function SendRPCToClient(code, ...)
	TheNet:SendRPCToClient(code, ...)
end
