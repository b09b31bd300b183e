import { currentOwner } from "../core/owner";
import { mistake, notModelled } from "../core/strict";
import { assemblyRoot, frameOf } from "../instances/assembly";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { BODY_MASS, DENSITY } from "../motion/motors";

const MIN_SIZE = new Vector3(0.001, 0.001, 0.001);
const VITAL = new Set(["Head", "Torso", "UpperTorso", "HumanoidRootPart"]);
const MAX_SIZE = new Vector3(2048, 2048, 2048);

/** With all that is joined to it. As PivotTo does, it announces only the CFrame. */
export function setFrame(part: Node, frame: CFrame): void {
	if (currentOwner()) part.realm.mechanics().carryAlong(part, frame);
	const root = assemblyRoot(part);
	moveRoot(root, root === part ? frame : frame.mul(part.get<CFrame>("_Offset").Inverse()));
}

function moveRoot(root: Node, frame: CFrame): void {
	// The count lets a server ignore the positions that a client sent before it heard of the move.
	if (root.realm.isServer && root.get("_Moves") !== undefined) root.set("_Moves", root.get<number>("_Moves") + 1);
	root.set("CFrame", frame);
}

/** Position and Orientation leave what is joined to a part where it is. */
function setFrameAlone(part: Node, frame: CFrame): void {
	const root = assemblyRoot(part);
	if (root === part) moveRoot(root, frame);
	else part.set("_Offset", frameOf(root).ToObjectSpace(frame));
	part.announce("Position");
}

/**
 * By the reference, a client's write has no effect on a part that the server owns. It owns all but characters.
 * Roblox's own template counts on it all the same, so a maker's script may.
 */
function setVelocity(part: Node, stored: string, shown: string | undefined, velocity: Vector3): void {
	const root = assemblyRoot(part);
	const isServers = !root.realm.isServer && root.realm.shared.has(root.id) && root.get("_Moves") === undefined;
	const isLoose = root.get("Anchored") !== true && root.get("_Moves") === undefined;
	if (isLoose && stored === "RotVelocity" && velocity !== Vector3.zero) notModelled("The spin of a loose part");
	if (isLoose) root.realm.mechanics().release(root);
	if (isServers && !currentOwner()) return;
	// A body's client has moved on, so the same velocity is news to it.
	if (root.get("_Moves") !== undefined && root.realm.isServer) root.store(stored, velocity.add(Vector3.one));
	if (root.get(stored) === velocity) return;
	root.set(stored, velocity);
	if (shown !== undefined) root.announce(shown);
}

function turnTo(part: Node, rotation: CFrame): void {
	setFrameAlone(part, rotation.add(frameOf(part).Position));
	part.announce("Orientation");
}

const degrees = ([x, y, z]: ReadonlyArray<number>): Vector3 => new Vector3(x, y, z).mul(180 / math.pi);

/** A body dies without its neck, and other parts come apart. */
export function breakJoints(part: Node): void {
	if (VITAL.has(part.name) && assemblyRoot(part).get("_Moves") !== undefined)
		part.parent?.childOfClass("Humanoid")?.set("Health", 0);
	for (const joint of part.realm.mechanics().jointsOf(part)) joint.destroy();
}

function massOf(part: Node): number {
	const { X, Y, Z } = part.get<Vector3>("Size");
	return X * Y * Z * DENSITY;
}

define("BasePart", {
	defaults: { LocalTransparencyModifier: 0 },
	get: {
		CFrame: frameOf,
		Position: (part) => frameOf(part).Position,
		// Files hold the velocities under their older names.
		AssemblyLinearVelocity: (part) => assemblyRoot(part).get("Velocity"),
		AssemblyAngularVelocity: (part) => assemblyRoot(part).get("RotVelocity"),
		Velocity: (part) => assemblyRoot(part).get("Velocity"),
		RotVelocity: (part) => assemblyRoot(part).get("RotVelocity"),
		Orientation: (part) => degrees(frameOf(part).ToOrientation()),
		Rotation: (part) => degrees(frameOf(part).ToEulerAnglesXYZ()),
		BrickColor: (part) => new lune.roblox.BrickColor(part.get<Color3>("Color")),
		Mass: massOf,
		AssemblyMass: (part) => (assemblyRoot(part).get("_Moves") === undefined ? massOf(part) : BODY_MASS),
		AssemblyRootPart: (part) => assemblyRoot(part).instance<BasePart>(),
	},
	set: {
		CFrame: (part, frame) => {
			setFrame(part, frame);
			assemblyRoot(part).announce("Position");
		},
		Position: (part, position) => setFrameAlone(part, frameOf(part).Rotation.add(position)),
		Size: (part, size) => part.set("Size", size.Max(MIN_SIZE).Min(MAX_SIZE)),
		AssemblyLinearVelocity: (part, velocity) => setVelocity(part, "Velocity", "AssemblyLinearVelocity", velocity),
		AssemblyAngularVelocity: (part, velocity) => setVelocity(part, "RotVelocity", "AssemblyAngularVelocity", velocity),
		Velocity: (part, velocity) => setVelocity(part, "Velocity", "AssemblyLinearVelocity", velocity),
		RotVelocity: (part, velocity) => setVelocity(part, "RotVelocity", "AssemblyAngularVelocity", velocity),
		Orientation: (part, { X, Y, Z }) => turnTo(part, CFrame.fromOrientation(math.rad(X), math.rad(Y), math.rad(Z))),
		Rotation: (part, { X, Y, Z }) => turnTo(part, CFrame.Angles(math.rad(X), math.rad(Y), math.rad(Z))),
		BrickColor: (part, { Color }) => {
			part.set("Color", Color);
			part.announce("BrickColor");
		},
		Anchored: (part, isAnchored) => {
			part.set("Anchored", isAnchored);
			if (assemblyRoot(part) !== part && currentOwner()) assemblyRoot(part).set("Anchored", isAnchored);
			if (!isAnchored && currentOwner()) part.realm.mechanics().release(part);
		},
	},
	events: ["TouchEnded"],
	deprecated: ["BreakJoints", "MakeJoints"],
	methods: {
		BreakJoints: breakJoints,
		// Surfaces no longer join parts.
		MakeJoints: () => {},
		GetMass: massOf,
		// The server moves every loose part here.
		SetNetworkOwner: (part) => {
			if (!part.realm.isServer || assemblyRoot(part).get("Anchored") === true)
				mistake("SetNetworkOwner is for a loose part, on the server");
		},
		ApplyImpulse: (part, impulse) => {
			const { AssemblyLinearVelocity, AssemblyMass, Anchored } = assemblyRoot(part).instance<Part>();
			// What physics changes fires no signal.
			if (!Anchored) setVelocity(part, "Velocity", undefined, AssemblyLinearVelocity.add(impulse.div(AssemblyMass)));
		},
	},
	react: {
		Parent: (part) => {
			if (!part.parent && part.realm.isServer && VITAL.has(part.name))
				assemblyRoot(part).parent?.childOfClass("Humanoid")?.set("Health", 0);
			if (currentOwner() && part.parent) part.realm.mechanics().release(part);
		},
		CanTouch: (part) => {
			if (part.get("CanTouch") === false) part.signals?.get("Touched")?.disconnectAll();
		},
	},
	signals: {
		Touched: (part) => {
			const signal = part.signal("Touched");
			signal.onConnect ??= () => {
				if (part.get("CanTouch") === false)
					mistake(`Touched was connected on ${part.fullName()}, whose CanTouch is off`);
			};
			return signal;
		},
	},
});

define("Decal", { defaults: { LocalTransparencyModifier: 0 } });

define("Workspace", {
	defaults: { FallHeightEnabled: true },
	readOnly: ["FallenPartsDestroyHeight", "FallHeightEnabled", "StreamingEnabled"],
	methods: { GetServerTimeNow: ({ realm }) => realm.clock.unixSeconds() },
});
