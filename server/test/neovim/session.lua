-- Uses a grammar as a user would, and writes what it saw to seen.json.
local seen = {}
local function await(condition)
  assert(vim.wait(60000, condition, 20), 'waited in vain')
end

local ok, problem = pcall(function()
  vim.cmd('edit sum.ebnf')
  await(function() return #vim.diagnostic.get(0) > 0 end)
  seen.diagnostic = vim.diagnostic.get(0)[1].message

  vim.api.nvim_win_set_cursor(0, { 1, 6 })
  vim.cmd('normal gd')
  await(function() return vim.fn.line('.') > 1 end)
  seen.definition = vim.fn.getline('.')

  vim.cmd('normal K')
  await(function() return #vim.api.nvim_list_wins() > 1 end)
  local hover = vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2])
  seen.hover = table.concat(vim.api.nvim_buf_get_lines(hover, 0, -1, false), '\n')

  vim.lsp.buf.rename('atom')
  await(function() return vim.bo.modified end)
  seen.renamed = vim.api.nvim_buf_get_lines(0, 0, -1, false)
end)

seen.problem = not ok and problem or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
vim.cmd('qall!')
