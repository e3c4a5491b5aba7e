# Introduction

%{concept:grouping}
