return Class(function(self, inst)
    self.inst = inst
end)
