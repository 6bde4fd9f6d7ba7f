-- state only: Emitters run and their particles are counted, but none is drawn.
local objects = require("engine/objects")

EnvelopeManager = { envelopes = {} }

function EnvelopeManager:AddColourEnvelope(name, points)
	self.envelopes[name] = points
end

EnvelopeManager.AddVector2Envelope = EnvelopeManager.AddColourEnvelope
EnvelopeManager.AddFloatEnvelope = EnvelopeManager.AddColourEnvelope

EmitterManager = {}

function EmitterManager:AddEmitter(inst, lifetime, update)
	self:RemoveEmitter(inst)
	inst._emitter = inst:DoPeriodicTask(FRAMES, function()
		if not inst:IsAsleep() then
			update()
		end
	end)
	inst._emitter.limit = lifetime and math.ceil(lifetime / FRAMES)
end

function EmitterManager:RemoveEmitter(inst)
	if inst._emitter then
		inst._emitter:Cancel()
	end
end

VFXEffect = objects.Records({}, [[
	InitEmitters SetRenderResources SetMaxNumParticles SetMaxLifetime SetColourEnvelope SetScaleEnvelope SetBlendMode
	EnableBloomPass SetUVFrameSize SetSortOrder SetSortOffset SetLayer SetRadius SetAcceleration SetDragCoefficient
	SetRotationStatus SetRotateOnVelocity SetAngularDragCoefficient SetKillOnEntityDeath SetFollowEmitter SetGroundPhysics
	SetSpawnVectors SetWorldSpaceEmitter SetIsTrailEmitter EnableDepthTest EnableDepthWrite FastForward
]])

function VFXEffect:GetNumLiveParticles()
	return self.particles or 0
end

function VFXEffect:ClearAllParticles()
	self.particles = 0
end

for _, name in ipairs({ "AddParticle", "AddParticleUV", "AddRotatingParticle", "AddRotatingParticleUV" }) do
	VFXEffect[name] = function(self)
		self.particles = self:GetNumLiveParticles() + 1
	end
end

-- Each of these gives a function that draws a point.

function CreateRingEmitter(radius)
	return function()
		local angle = math.random() * TWOPI
		return radius * math.cos(angle), radius * math.sin(angle)
	end
end

function CreateCircleEmitter(radius)
	return function()
		return CreateRingEmitter(radius * math.sqrt(math.random()))()
	end
end

function CreateDiscEmitter(radius)
	return function()
		return UnitRand() * radius, UnitRand() * radius
	end
end

function CreateSphereEmitter(radius)
	return function()
		local z = UnitRand()
		local x, y = CreateRingEmitter(radius * math.sqrt(1 - z * z))()
		return x, y, radius * z
	end
end

function CreateBoxEmitter(x1, y1, z1, x2, y2, z2)
	return function()
		return GetRandomMinMax(x1, x2), GetRandomMinMax(y1, y2), GetRandomMinMax(z1, z2)
	end
end
