-- What the tests type into a headless Neovim. Each function prints what the user would see.
local editor = {}

local function say(...)
  io.stdout:write(table.concat({ ... }, ' '), '\n')
end

local function await(what, condition)
  assert(vim.wait(20000, condition, 10), 'gave up waiting for ' .. what)
end

local function place(line, column)
  vim.api.nvim_win_set_cursor(0, { line, column - 1 })
  return vim.lsp.util.make_position_params(0, 'utf-16')
end

local function ask(method, parameters)
  parameters = parameters or { textDocument = vim.lsp.util.make_text_document_params() }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, parameters, 20000))
  if answer.error then
    say('refused:', answer.error.message)
  end
  return answer.result
end

local function say_places(items)
  for _, item in ipairs(items) do
    say(('%s:%d:%d'):format(vim.fn.fnamemodify(item.filename, ':t'), item.lnum, item.col))
  end
end

function editor.open(path)
  vim.cmd('edit ' .. vim.fn.fnameescape(path))
  await('the server', function()
    local _, client = next(vim.lsp.buf_get_clients(0))
    return client and client.initialized
  end)
end

function editor.diagnostics(count)
  await('diagnostics', function()
    return #vim.diagnostic.get(0) == count
  end)
  for _, found in ipairs(vim.diagnostic.get(0)) do
    say(('%d:%d %s'):format(found.lnum + 1, found.col + 1, found.message))
  end
end

function editor.definition(line, column)
  say_places(vim.lsp.util.locations_to_items({ ask('definition', place(line, column)) }, 'utf-16'))
end

function editor.references(line, column)
  local parameters = place(line, column)
  parameters.context = { includeDeclaration = true }
  say_places(vim.lsp.util.locations_to_items(ask('references', parameters), 'utf-16'))
end

function editor.rename(line, column, name)
  local parameters = place(line, column)
  parameters.newName = name
  local edit = ask('rename', parameters)
  if edit then
    vim.lsp.util.apply_workspace_edit(edit, 'utf-16')
    vim.cmd('silent wall')
  end
end

function editor.hover(line, column)
  say(ask('hover', place(line, column)).contents.value)
end

function editor.complete(line, column)
  local labels = {}
  for _, item in ipairs(ask('completion', place(line, column))) do
    table.insert(labels, item.label)
  end
  say(unpack(labels))
end

function editor.symbols()
  for _, item in ipairs(vim.lsp.util.symbols_to_items(ask('documentSymbol'), 0)) do
    say(item.lnum, item.text)
  end
end

function editor.format()
  local edits = ask('formatting', vim.lsp.util.make_formatting_params())
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), 'utf-16')
  vim.cmd('silent write')
end

function editor.colours()
  local _, client = next(vim.lsp.buf_get_clients(0))
  local types = client.server_capabilities.semanticTokensProvider.legend.tokenTypes
  local data, line, start = ask('semanticTokens/full').data, 1, 0
  for i = 1, #data, 5 do
    line, start = line + data[i], data[i + 1] + (data[i] == 0 and start or 0)
    local text = vim.fn.getline(line)
    local first = vim.str_byteindex(text, start, true) + 1
    say(types[data[i + 3] + 1], text:sub(first, vim.str_byteindex(text, start + data[i + 2], true)))
  end
end

function editor.run(steps)
  local is_fine, problem = pcall(setfenv(assert(loadstring(steps)), setmetatable(editor, { __index = _G })))
  io.stderr:write(problem or '')
  vim.cmd(is_fine and 'qall!' or 'cquit')
end

return editor
