-- Drives the server through Neovim's own client, and prints what a user would see.
local function say(text)
  io.stdout:write(text, "\n")
end

local function await(what, condition)
  assert(vim.wait(60000, condition, 10), "gave up waiting for " .. what)
end

local function go_to(word)
  vim.fn.cursor(1, 1)
  vim.fn.search(word)
end

local function drive()
  vim.o.hidden = true
  vim.cmd("edit src/shop/cart.clj")
  local cart = vim.api.nvim_get_current_buf()
  -- Neovim would hold back what a rename changes in another buffer for longer than this script waits between keys.
  local flags = { debounce_text_changes = 0 }
  local client = vim.lsp.start_client({ cmd = { vim.env.CRESS, "lsp" }, root_dir = vim.fn.getcwd(), flags = flags })
  vim.lsp.buf_attach_client(cart, client)
  vim.api.nvim_create_autocmd("BufReadPost", {
    callback = function(event) vim.lsp.buf_attach_client(event.buf, client) end,
  })

  await("a diagnostic", function() return #vim.diagnostic.get(cart) > 0 end)
  local found = vim.diagnostic.get(cart)[1]
  say("marked: " .. vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col))

  go_to("itmes")
  vim.ui.select = function(choices, _, choose) choose(choices[1]) end
  vim.lsp.buf.code_action()
  await("the fix", function() return #vim.diagnostic.get(cart) == 0 end)

  go_to("rate")
  vim.lsp.buf.rename("vat")
  await("the rename", function() return vim.fn.search("vat", "nw") > 0 end)
  say(vim.fn.getline(2))

  go_to("vat")
  vim.lsp.buf.definition()
  await("the jump", function() return vim.api.nvim_get_current_buf() ~= cart end)
  say(vim.fn.getline("."))
end

local succeeded, problem = pcall(drive)
if not succeeded then
  say(problem)
end
vim.cmd(succeeded and "qall!" or "cquit")
