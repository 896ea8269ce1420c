-- Starts `lw lsp` for the files of every language that `lw langs` lists.
-- Copy this file to ~/.config/nvim/plugin/. It needs Neovim 0.7 or later.
if vim.fn.executable('lw') == 0 then
  return
end

local patterns = {}
for _, line in ipairs(vim.fn.systemlist({ 'lw', 'langs' })) do
  -- The columns are two blanks apart: name, extensions, title.
  for extension in (line:match('^%S+%s+(.-)  ') or ''):gmatch('%.%S+') do
    table.insert(patterns, '*' .. extension)
  end
end

local client

local function attach(buffer)
  local config = { name = 'lw', cmd = { 'lw', 'lsp' } }
  if vim.lsp.start then
    vim.lsp.start(config, { bufnr = buffer })
  else
    client = client or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(buffer, client)
  end
end

vim.api.nvim_create_autocmd({ 'BufReadPost', 'BufNewFile' }, {
  pattern = patterns,
  callback = function(event)
    vim.bo[event.buf].omnifunc = 'v:lua.vim.lsp.omnifunc'
    attach(event.buf)
  end,
})
