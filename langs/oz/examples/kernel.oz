% A program in the kernel language, to follow on the abstract machine with --trace.
local Max in
  local A B C in
    Max = proc {$ X Y Z}
      local T in
        T = X >= Y
        if T then Z = X else Z = Y end
      end
    end
    A = 3
    B = 5
    {Max A B C}
    {Browse C}
  end
end
