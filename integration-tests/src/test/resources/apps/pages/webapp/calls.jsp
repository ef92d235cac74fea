one=${cart.number('A-7')} list=${cart.sum(['A-1', 'B-2'])} varargs=${cart.count('A-1', 'B-2')} format=${cart.iso('03/04/2024')}
sent=${empty param.sku ? '' : cart.number(param.sku)}
