-- Runs compiled roblox-ts code in Lune: lune run loader.luau MODULE JSON TOOLS_FOLDER, from the project's root.
-- The code finds its imports through `script`, so files and folders stand in for instances.
local lune = {
	fs = require("@lune/fs"),
	luau = require("@lune/luau"),
	process = require("@lune/process"),
	roblox = require("@lune/roblox"),
	serde = require("@lune/serde"),
	stdio = require("@lune/stdio"),
}
lune.toolsFolder = lune.process.args[3]

-- The game's config may hold any of Roblox's data types. The tools never look into those that Lune lacks.
local LACKING = "CatalogSearchParams DateTime FloatCurveKey OverlapParams Path2DControlPoint PathWaypoint Random "
	.. "RaycastParams RotationCurveKey SharedTable TweenInfo"
local function standIn()
	return setmetatable({}, {
		__index = function()
			return function()
				return newproxy()
			end
		end,
	})
end
lune.datatypes = {}
for _, name in LACKING:split(" ") do
	lune.datatypes[name] = standIn()
end
for name, library in lune.roblox do
	if name:match("^%u") then
		lune.datatypes[name] = library
	end
end

-- Locals rather than a custom environment, which would switch off native code generation.
local function withPrelude(source)
	local prelude = "local script, require, game, lune = ...; local vec = vector; "
	for name in lune.datatypes do
		if source:find(name, 1, true) then
			prelude ..= `local {name} = lune.datatypes.{name}; `
		end
	end
	return prelude .. source
end

-- The game's rules import services. Here those are empty.
local game = {
	GetService = function()
		return { FindFirstChild = function() end }
	end,
}

local function instanceAt(path, parent)
	local instance = { ClassName = "ModuleScript", Parent = parent, _path = path }
	function instance.WaitForChild(_, name)
		return instance[name]
	end
	function instance.FindFirstChild(_, name)
		return if lune.fs.isDir(`{path}/{name}`) then instance[name] else nil
	end
	function instance.GetChildren()
		local children = {}
		for _, name in lune.fs.readDir(path) do
			table.insert(children, instance[name:gsub("%.luau?$", "")])
		end
		return children
	end
	function instance.IsA()
		return not lune.fs.isDir(path) or lune.fs.isFile(`{path}/init.luau`)
	end
	return setmetatable(instance, {
		__index = function(_, name)
			instance[name] = instanceAt(`{path}/{name}`, instance)
			return instance[name]
		end,
	})
end

local loaded = {}
local function import(module)
	local path = module._path
	for _, ending in { ".luau", ".lua", "/init.luau", "/init.lua" } do
		if loaded[path] == nil and lune.fs.isFile(path .. ending) then
			-- TestEZ writes into the environment of whatever it calls, which would slow down all that share it.
			local isTest = path:match("%.spec$") or path:match("/testez/") or path:match("/testing/")
			local environment = if isTest then {} else nil
			local options = { debugName = `={path}`, environment = environment, codegenEnabled = true }
			local level = { optimizationLevel = if isTest then 1 else 2 }
			local chunk =
				lune.luau.load(lune.luau.compile(withPrelude(lune.fs.readFile(path .. ending)), level), options)
			loaded[path] = { chunk(module, import, game, lune) }
		end
	end
	return assert(loaded[path], `No module at {path}`)[1]
end

local root = instanceAt(".", false)
function lune.import(path)
	local module = root
	for _, name in path:split("/") do
		module = module[name]
	end
	return import(module)
end

lune.import(lune.process.args[1]).main(lune.serde.decode("json", lune.process.args[2]))
